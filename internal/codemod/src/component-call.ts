import { emulatedBy, traitsOf } from "@icon-contract/providers/component-traits";
import type { FileChanges } from "./file-changes.js";
import { alignmentOf, startingProps, type Shown } from "./migrate-tags.js";
import { factsIn, isEmulated } from "./migration-request.js";
import { isNative, propertiesOf, type Props } from "./target.js";

/** What a drawing needs that was fitted to the contract's canvas. */
function paintOptions({ picture: { glyph }, choice }: Shown): Props {
  const { stroke } = glyph;
  if (!stroke || choice.likeness === "near" || isNative(glyph, choice)) return {};
  const isChanged = (choice.strokeWidth ?? stroke.width) !== stroke.width;
  return { strokeGrid: stroke.grid, strokeWidth: isChanged ? stroke.width : undefined };
}

function isFunction({ request }: FileChanges, { picture, isBundled = false }: Shown): boolean {
  const { provider } = picture.glyph;
  return traitsOf(provider, request.versionOf(provider)).isFunction ?? isBundled;
}

/** Whether the component is what its provider's was only if the contract's config has `emulate`. */
export function needsEmulation(changes: FileChanges, shown: Shown): boolean {
  const isNameRead = factsIn(changes.request, "displayName").length > 0;
  return !shown.picture.glyph.provider.wrapper && (isNameRead || isFunction(changes, shown));
}

/** What makes the component behave as its provider's did, where the contract's emulation does not. */
function behaviourOptions(changes: FileChanges, shown: Shown): Props {
  const { provider } = shown.picture.glyph;
  if (isEmulated(changes.request, provider)) return {};
  const { emulate } = changes.request.contract;
  return {
    fixed: provider.isFixed,
    emulate: emulatedBy(emulate) ? false : undefined,
    callable:
      (emulate !== undefined && !shown.hasHalves && isFunction(changes, shown)) || undefined,
  };
}

function halvesOptions({ picture: { glyph, active = glyph }, hasHalves }: Shown): Props {
  if (!hasHalves) return {};
  return {
    halves: glyph.provider.bundler?.className,
    filledSize: active.size === glyph.size ? undefined : (active.size ?? "1em"),
  };
}

function optionsFor(changes: FileChanges, shown: Shown): Props {
  const { wrapper } = shown.picture.glyph.provider;
  if (wrapper) return { size: undefined, wrapper: { code: changes.names.wrapper(wrapper) } };
  const paint = paintOptions(shown);
  const alignment = alignmentOf(changes, shown);
  return {
    ...paint,
    ...alignment,
    // `strokeGrid` stands for a plain <svg>, which sits on the baseline.
    ...(paint.strokeGrid !== undefined && { baseline: undefined }),
    ...behaviourOptions(changes, shown),
    ...halvesOptions(shown),
  };
}

/**
 * A call of `iconComponent` whose result looks like the picture and takes its provider's props.
 * `code.name` is an expression to write in place of the name.
 */
export function componentFor(
  changes: FileChanges,
  shown: Shown,
  code: { name?: string } = {},
): string {
  const { quote } = changes.file;
  const { name, ...props } = startingProps(changes, shown);
  const list = propertiesOf({ ...props, ...optionsFor(changes, shown) }, quote);
  const call = `${changes.names.fromIcons("iconComponent")}(${code.name ?? quote + String(name) + quote}`;
  return list ? `${call}, { ${list} })` : `${call})`;
}
