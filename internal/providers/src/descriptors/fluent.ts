import { FLUENT, parseFluentExport } from "../fluent-export.js";
import type { TagEditor } from "../../../codemod/src/tag-editor.js";
import type { Provider } from "../provider.js";

const OWN_ARTWORK =
  "It makes an icon of your own artwork: add that as an SVG file, with `add --svg`.";
const HALVES =
  'It styles one half of a bundled pair. Choose the half with the `variant` prop, or let variant="auto" follow the control\'s state.';

/** A bundled pair's `filled` chooses its half. */
function translateFilled(tag: TagEditor): void {
  const { whenActive, variant } = tag.choice;
  const filled = tag.literal("filled");
  if (!whenActive || whenActive === variant || !tag.has("filled")) return tag.drop("filled");
  if (filled !== undefined) {
    if (filled) tag.added.variant = whenActive === "regular" ? undefined : whenActive;
    return tag.drop("filled");
  }
  const resting = String(tag.added.variant ?? "regular");
  tag.append("filled", `? ${tag.quoted(whenActive)} : ${tag.quoted(resting)}`);
  tag.rename("filled", "variant");
  tag.added.variant = undefined;
}

export const fluent: Provider = {
  title: "Fluent",
  packages: [FLUENT],
  glyph(path, exportName) {
    const parsed = parseFluentExport(exportName);
    if (!parsed) return undefined;
    const { glyph, size, style } = parsed;
    const isPaired = style === "Regular" || style === "Filled";
    // The unsized glyphs are copies of size 20.
    const sized = size === undefined || size === 20 ? glyph : `${glyph} ${size}`;
    const twin = exportName.replace(/(Regular|Filled)$/, style === "Filled" ? "Regular" : "Filled");
    return {
      provider: fluent,
      id: `${sized} ${style}`,
      family: isPaired ? sized : `${sized} ${style}`,
      variant: style === "Filled" ? "filled" : "regular",
      stem: glyph,
      qualifier: isPaired ? size?.toString() : style,
      spellings: [glyph],
      size,
      scalableId: sized === glyph ? undefined : `${glyph} ${style}`,
      isFont: /[/-]fonts(\/|$)/.test(path),
      twin: isPaired ? { module: FLUENT, exportName: twin } : undefined,
      origin: { module: FLUENT, exportName },
    };
  },
  translate(tag) {
    tag.refuseUnlessLiteral("idPrefix");
    // Fluent overwrites or ignores these, and <Icon> would obey them.
    tag.drop("children", "fill", "height", "idPrefix", "size", "tone", "variant");
    tag.drop("viewBox", "width", "xmlns");
    translateFilled(tag);
    tag.rename("primaryFill", "fill");
    // Fluent's title is no tooltip.
    tag.rename("title", "aria-label");
  },
  componentDefaults: { fixed: true },
  types: { FluentIcon: "component", FluentIconsProps: "props" },
  helpers: {
    bundleIcon:
      'It bundles icons of your own: add both as SVG files under one name, and use variant="auto".',
    createFluentIcon: OWN_ARTWORK,
    wrapIcon: OWN_ARTWORK,
    iconClassName: 'Select the class "ic-icon" instead.',
    iconFilledClassName: HALVES,
    iconRegularClassName: HALVES,
    IconDirectionContextProvider: "Icons mirror by the nearest `dir` attribute, with no provider.",
  },
  selector: /\.fui-Icon(?![\w-])/,
  mirrors: true,
  isLevelledByFix: true,
};
