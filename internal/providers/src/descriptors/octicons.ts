import { ICON_SUFFIX, importedName, isGlyphName, type Provider } from "../provider.js";

const PACKAGE = "@primer/octicons-react";

export const octicons: Provider = {
  title: "Octicons",
  packages: [PACKAGE],
  canvas: {
    grid: 16,
    size: 16,
    align: "text-bottom",
    className: "octicon",
    attributes: { "data-component": "Octicon", display: "inline-block", overflow: "visible" },
  },
  glyph(path, exportName) {
    const name = importedName(path, exportName);
    const [, stem, filled] = /^(.+?)(Fill)?Icon$/.exec(name) ?? [];
    if (!stem || !isGlyphName(name)) return undefined;
    return {
      id: name,
      family: stem,
      variant: filled ? "filled" : "regular",
      stem,
      spellings: [name],
      isLogo: /^(Logo|Mark)[A-Z]/.test(stem),
      twin: filled ? { module: PACKAGE, exportName: `${stem}Icon` } : undefined,
      origin: { module: PACKAGE, exportName: name },
    };
  },
  naming: () => ({ prefix: "octicon", affixes: ICON_SUFFIX }),
  component: {
    props: {
      height: "ignored",
      width: "ignored",
      viewBox: "ignored",
      size: { prop: "size", values: { small: 16, medium: 32, large: 64 } },
      verticalAlign: { style: "verticalAlign" },
    },
  },
  drawnSizes: [12, 16, 24, 48, 96],
  types: { Icon: "component", IconProps: "props", OcticonProps: "props" },
  selector: /\.(octicon(?:-[\w-]*)?)(?!\w)/g,
  synonyms: {
    Alert: "TriangleAlert",
    Gear: "Settings",
    KebabHorizontal: "Ellipsis",
    LinkExternal: "ExternalLink",
    Person: "User",
    ThreeBars: "Menu",
  },
};
