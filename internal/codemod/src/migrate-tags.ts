import type { TSESTree } from "@typescript-eslint/utils";
import { propRulesOf, traitsOf } from "@icon-contract/providers/component-traits";
import type { Glyph, PropRules } from "@icon-contract/providers/provider";
import { isCreateElement } from "@icon-contract/syntax/import-origin";
import { clonesOf } from "./cloned-elements.js";
import { insertAt } from "./edits.js";
import { FIRST_RUNTIME, type FileChanges } from "./file-changes.js";
import { factsIn, isEmulated } from "./migration-request.js";
import { callTaking, tagOf } from "./provider-uses.js";
import { TagEditor } from "./tag-editor.js";
import {
  alignmentFor,
  attributesOf,
  isNative,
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
  /** Set for a pair whose halves the project styles. */
  hasHalves?: boolean;
}

/** How a use can be rewritten: where it stands, by a component, or not at all. */
export type TagPlan = { apply: () => void } | { apply?: undefined; reason?: string };

export function keepsBaseline({ request }: FileChanges, { picture, choice }: Shown): boolean {
  if (request.purpose === "adopt") return true;
  return choice.likeness !== "near" && !picture.glyph.provider.isLevelledByFix;
}

/** What puts a glyph of its default size where its provider did, in a line of text. */
export function alignmentOf(changes: FileChanges, shown: Shown): Props {
  const { glyph } = shown.picture;
  const { canvas } = shown.choice;
  const { quote } = changes.file;
  if (!keepsBaseline(changes, shown)) return {};
  const align = alignmentFor(glyph, canvas);
  if (align) return { style: { code: `{ verticalAlign: ${quote}${align}${quote} }` } };
  return { baseline: (glyph.size === undefined && !canvas?.baseline) || undefined };
}

function markerOf({ request }: FileChanges, glyph: Glyph): Props {
  const { marker } = glyph.provider;
  if (!marker || request.contract.canvas?.attributes?.[marker.attribute] !== undefined) return {};
  const key = marker.key(glyph);
  const isSought = factsIn(request, "marker").some((fact) => fact.key === key);
  return isSought ? { [marker.attribute]: marker.value ?? key } : {};
}

/** The props that every use of a picture starts from. */
export function startingProps(changes: FileChanges, { picture, choice, isBundled }: Shown): Props {
  const props = { ...propsFor(picture.glyph, choice), ...markerOf(changes, picture.glyph) };
  const isAuto = isBundled && choice.variant === "regular" && choice.whenActive === "filled";
  return isAuto ? { ...props, variant: "auto" } : props;
}

function isSaidByName(prop: string, { glyph, active }: Picture): boolean {
  if (prop === "size" || prop === "opticalSize") return glyph.drawnFor !== undefined;
  // Only a provider that marks its solid glyphs gives them a twin.
  return prop === "variant" ? (active ?? glyph.twin) !== undefined : prop === "name";
}

function needsNewRuntime({ baseline, inheritPaint, mirror, size }: Props): boolean {
  return size === "auto" || [baseline, inheritPaint, mirror].some((it) => it !== undefined);
}

/** Keeps a component where a parent may clone the element with a prop that `<Icon>` takes otherwise. */
function allowForClones(
  changes: FileChanges,
  tag: TagEditor,
  element: TSESTree.JSXElement,
  { picture: { glyph }, choice }: Shown,
  rules: PropRules,
): void {
  const { bundler, drawingProp, title, wrapper } = glyph.provider;
  const fitted = glyph.stroke && !isNative(glyph, choice) ? ["fill", "strokeWidth"] : [];
  const differing = wrapper
    ? ["name", wrapper.titleProp]
    : [
        "name",
        "absoluteStrokeWidth",
        bundler?.prop,
        drawingProp?.name,
        ...Object.keys(rules),
        ...fitted,
      ];
  const all = factsIn(changes.request, "clones");
  const reaching = clonesOf(element, all);
  const harmful = all.filter(
    ({ props, hasUnknownProps, subject }) =>
      Object.keys(props).some((prop) => differing.includes(prop)) ||
      (hasUnknownProps && !wrapper && /icon|glyph/i.test(subject)),
  );
  if (reaching.some((it) => harmful.includes(it)) && !tag.needsTag) return tag.useComponent();
  // An element can get to a call by ways that no reading of one file shows.
  const doubtful = [...harmful, ...reaching.filter((it) => it.hasUnknownProps && !wrapper)];
  const text = `If this clones an element that is now an <Icon>, that does not take ${title}'s own props, and a name changes its picture.`;
  for (const { file, line } of doubtful) changes.remarks.push({ file, line, kind: "remark", text });
}

/** Works out how a tag becomes `<Icon>`. Anything but a tag needs a component. */
export function planTag(changes: FileChanges, node: Node, shown: Shown): TagPlan {
  const { file, names, request } = changes;
  const { picture, choice } = shown;
  const { provider } = picture.glyph;
  const element = tagOf(node);
  if (!element) return {};
  const traits = traitsOf(provider, request.versionOf(provider));
  const drawsChildren = traits.children === "after" && isNative(picture.glyph, choice);
  const tag = new TagEditor(element, startingProps(changes, shown), {
    file,
    choice,
    isRough: request.purpose === "suggest" && choice.likeness === "near",
    isFixed: provider.isFixed === true,
    isEmulated: isEmulated(request, provider),
    children: drawsChildren ? "same" : traits.children ? "other" : "ignored",
  });
  const rules = propRulesOf(traits, picture.glyph);
  translateTag(tag, picture, {
    rules,
    keepsBaseline: keepsBaseline(changes, shown),
    widthClasses: changes.widthClasses(),
  });
  if (!tag.isRough) allowForClones(changes, tag, element.parent, shown, rules);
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
      const isPlainTag = Object.entries(tag.added).every(
        ([prop, value]) => value === undefined || isSaidByName(prop, picture),
      );
      changes.markMigrated(node, { ...shown, isPlainTag });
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
  const props = { ...startingProps(changes, shown), ...alignmentOf(changes, shown) };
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
