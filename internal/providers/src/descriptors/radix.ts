import { ICON_SUFFIX, isGlyphName, type Provider } from "../provider.js";

const PACKAGE = "@radix-ui/react-icons";

export const radix: Provider = {
  title: "Radix",
  packages: [PACKAGE],
  canvas: { grid: 15, size: 15, baseline: true, fill: "none" },
  glyph(_, exportName) {
    const [, stem, filled] = /^(.+?)(Filled)?Icon$/.exec(exportName) ?? [];
    if (!stem || !isGlyphName(exportName)) return undefined;
    return {
      id: exportName,
      family: stem,
      variant: filled ? "filled" : "regular",
      stem,
      spellings: [exportName],
      isLogo: stem.endsWith("Logo"),
      twin: filled ? { module: PACKAGE, exportName: `${stem}Icon` } : undefined,
      origin: { module: PACKAGE, exportName },
    };
  },
  naming: () => ({ prefix: "radix-icons", affixes: ICON_SUFFIX }),
  component: { props: { fill: "ignored", size: "ignored", color: { prop: "fill" } } },
  hasOwnFill: true,
  types: { IconProps: "props" },
  synonyms: {
    Cross1: "X",
    Cross2: "X",
    DotsHorizontal: "Ellipsis",
    DotsVertical: "EllipsisVertical",
    ExclamationTriangle: "TriangleAlert",
    Gear: "Settings",
    HamburgerMenu: "Menu",
    InfoCircled: "Info",
    MagnifyingGlass: "Search",
    Pencil1: "Pencil",
  },
};
