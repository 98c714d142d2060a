import type { TSESTree } from "@typescript-eslint/utils";
import type { Glyph } from "@icon-contract/providers/provider";
import { isCreateElement } from "@icon-contract/syntax/import-origin";
import { insertAt } from "./edits.js";
import { FIRST_RUNTIME, type FileChanges } from "./file-changes.js";
import { callTaking, tagOf } from "./provider-uses.js";
import { TagEditor } from "./tag-editor.js";
import {
  attributesOf,
  propertiesOf,
  propsFor,
  type Choice,
  type Picture,
  type Props,
} from "./target.js";
import { translateTag } from "./translate-tag.js";

type Node = TSESTree.Node;

export interface Shown {
  picture: Picture;
  choice: Choice;
  /** Set for a bundled pair, which follows its control's state by itself. */
  isBundled?: boolean;
}

/** How a use can be rewritten: where it stands, by a component, or not at all. */
export type TagPlan = { apply: () => void } | { apply?: undefined; reason?: string };

export function keepsBaseline({ request }: FileChanges, { picture, choice }: Shown): boolean {
  if (request.purpose === "adopt") return true;
  return choice.likeness !== "near" && !picture.glyph.provider.isLevelledByFix;
}

function markerOf({ request }: FileChanges, glyph: Glyph): Props {
  const { marker } = glyph.provider;
  const value = marker?.value(glyph) ?? "";
  const isSought = marker && request.surveys().some(({ markers }) => markers.has(value));
  return isSought ? { [marker.attribute]: value } : {};
}

/** The props that every use of a picture starts from. */
export function startingProps(changes: FileChanges, { picture, choice, isBundled }: Shown): Props {
  const props = { ...propsFor(picture.glyph, choice), ...markerOf(changes, picture.glyph) };
  const isAuto = isBundled && choice.variant === "regular" && choice.whenActive === "filled";
  return isAuto ? { ...props, variant: "auto" } : props;
}

function needsNewRuntime({ baseline, inheritPaint, mirror, size }: Props): boolean {
  return size === "auto" || [baseline, inheritPaint, mirror].some((it) => it !== undefined);
}

/** Works out how a tag becomes `<Icon>`. Anything but a tag needs a component. */
export function planTag(changes: FileChanges, node: Node, shown: Shown): TagPlan {
  const { file, names, request } = changes;
  const { picture, choice } = shown;
  const { provider } = picture.glyph;
  const element = tagOf(node);
  if (!element) return {};
  const tag = new TagEditor(element, startingProps(changes, shown), {
    file,
    choice,
    isRough: request.purpose === "suggest" && choice.likeness === "near",
    isFixed: provider.componentDefaults?.fixed === true,
  });
  translateTag(tag, picture, keepsBaseline(changes, shown));
  if (provider.marker && tag.has(provider.marker.attribute)) {
    tag.added[provider.marker.attribute] = undefined;
  }

  if (tag.reason) return { reason: tag.reason };
  if (request.isFirstRuntime && needsNewRuntime(tag.added)) return { reason: FIRST_RUNTIME };
  if (tag.needsComponent || (tag.isWrapped && request.mayRunOnServer())) {
    const reason = `Its ${tag.needsTag} prop cannot be translated beside props that only run time knows.`;
    return tag.needsTag ? { reason } : {};
  }
  return {
    apply() {
      const icon = names.fromIcons("Icon");
      const wrapper = tag.isWrapped && provider.wrapper && names.wrapper(provider.wrapper);
      const props = wrapper ? { component: { code: icon }, ...tag.added } : tag.added;
      // Where each prop has a line of its own, so has each new one.
      const gap = /^\r?\n[ \t]*(?=\S)/.exec(
        file.code.text.slice(node.range[1], element.range[1]),
      )?.[0];
      changes.rename(node, wrapper || icon);
      changes.edits.push(
        insertAt(node.range[1], attributesOf(props, file.attributeQuote, gap)),
        ...tag.edits(),
      );
      changes.markMigrated(node, shown);
    },
  };
}

/** Works out how a `createElement` without props is rewritten where it stands. */
export function planCreateElement(changes: FileChanges, node: Node, shown: Shown): TagPlan {
  const { code, quote } = changes.file;
  const { glyph } = shown.picture;
  const call = callTaking(node);
  const isPlain =
    call?.arguments.length === 1 && isCreateElement(call.callee) && !call.typeArguments;
  if (!isPlain || glyph.provider.wrapper || shown.choice.strokeWidth) return {};
  const baseline = (glyph.size === undefined && keepsBaseline(changes, shown)) || undefined;
  const props = { ...startingProps(changes, shown), baseline };
  if (changes.request.isFirstRuntime && needsNewRuntime(props)) return { reason: FIRST_RUNTIME };
  return {
    apply() {
      const last = code.tokenBefore(call.range[1] - 1);
      const end = code.text[last - 1] === "," ? code.tokenBefore(last - 1) : last;
      changes.rename(node, changes.names.fromIcons("Icon"));
      changes.edits.push(insertAt(end, `, { ${propertiesOf(props, quote)} }`));
      changes.markMigrated(node, shown);
    },
  };
}
