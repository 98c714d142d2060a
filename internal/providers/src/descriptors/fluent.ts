import { FLUENT, FLUENT_FAMILIES, parseFluentExport } from "../fluent-export.js";
import type { Provider } from "../provider.js";

const OWN_ARTWORK =
  "It makes an icon of your own artwork: add that as an SVG file, with `add --svg`.";
const HALVES =
  'It styles one half of a bundled pair. Choose the half with the `variant` prop, or let variant="auto" follow the control\'s state.';

const CANVAS = {
  grid: 20,
  baseline: true,
  className: "fui-Icon",
  variantClasses: { regular: "fui-Icon-regular", filled: "fui-Icon-filled" },
  attributes: { "data-fui-icon": "" },
};

export const fluent: Provider = {
  title: "Fluent",
  packages: [FLUENT],
  canvas: CANVAS,
  glyph(path, exportName) {
    const parsed = parseFluentExport(exportName);
    if (!parsed) return undefined;
    const { glyph, size, style, locale } = parsed;
    const isPaired = style === "Regular" || style === "Filled";
    const words = locale ? `${glyph} ${locale}` : glyph;
    // The unsized glyphs are copies of size 20.
    const sized = size === undefined || size === CANVAS.grid ? words : `${words} ${size}`;
    const twin = exportName.replace(
      /(Regular|Filled)(?=_|$)/,
      style === "Filled" ? "Regular" : "Filled",
    );
    return {
      id: `${sized} ${style}`,
      family: isPaired ? words : `${words} ${style}`,
      variant: style === "Filled" ? "filled" : "regular",
      stem: glyph,
      qualifier: isPaired ? locale : style,
      spellings: [glyph],
      canvas: size ? { ...CANVAS, grid: size, size } : undefined,
      drawnFor: size,
      scalableId: sized === words ? undefined : `${words} ${style}`,
      isFont: /[/-]fonts(\/|$)/.test(path),
      twin: isPaired ? { module: FLUENT, exportName: twin } : undefined,
      origin: { module: FLUENT, exportName },
    };
  },
  naming: () => ({ prefix: "fluent" }),
  families: FLUENT_FAMILIES,
  component: {
    props: {
      fill: "ignored",
      height: "ignored",
      idPrefix: "ignored",
      size: "ignored",
      tone: "ignored",
      variant: "ignored",
      viewBox: "ignored",
      width: "ignored",
      xmlns: "ignored",
      primaryFill: { prop: "fill" },
      // Fluent's title is no tooltip.
      title: { prop: "aria-label", wins: true },
    },
  },
  isFixed: true,
  copiesFill: true,
  credit: { set: "Fluent System Icons", author: "Microsoft Corporation", spdx: "MIT", year: 2020 },
  bundler: {
    exportName: "bundleIcon",
    prop: "filled",
    className: "fui-Icon",
    constants: {
      iconFilledClassName: CANVAS.variantClasses.filled,
      iconRegularClassName: CANVAS.variantClasses.regular,
    },
    painter:
      /\b(Nav(Category)?Item|Tab|InteractionTagPrimary)\b[\w\s,]{0,4000}\}\s*from\s*["']@fluentui\/react-(components|nav|tabs|tags)/,
  },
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
  selector: /\.(fui-Icon)(?![\w-])/g,
  marker: {
    attribute: "data-fui-icon",
    mention: /\[(data-fui-icon)\b/g,
    key: () => "data-fui-icon",
    value: "",
  },
  direction: {
    exportName: "IconDirectionContextProvider",
    ownModule: `${FLUENT}/providers`,
    value: { textDirection: "rtl" },
  },
  isLevelledByFix: true,
};
