import { ICON_SUFFIX, importedName, isGlyphName, type Provider } from "../provider.js";

const SVG = { size: "auto", baseline: true, attributes: { "data-slot": "icon" } } as const;
const OUTLINE = { ...SVG, grid: 24, stroke: { width: 1.5 } };
const FIRST_OUTLINE = { grid: 24, size: "auto", baseline: true, stroke: { width: 2 } } as const;

const ID_SUFFIXES: Readonly<Record<string, string>> = {
  solid: "-solid",
  "24/solid": "-solid",
  "20/solid": "-20-solid",
  "16/solid": "-16-solid",
};

export const heroicons: Provider = {
  title: "Heroicons",
  packages: ["@heroicons/react"],
  canvas: OUTLINE,
  glyph(path, exportName) {
    // Version 1 has no size in its paths.
    const [module, grid, style] =
      /^@heroicons\/react\/(?:(\d\d)\/)?(outline|solid)/.exec(path) ?? [];
    const name = importedName(path, exportName);
    if (!module || !isGlyphName(name) || !/.Icon$/.test(name)) return undefined;
    const stem = name.slice(0, -"Icon".length);
    const isSolid = style === "solid";
    const outline = `@heroicons/react/${grid ? "24/" : ""}outline`;
    const solid = { ...SVG, grid: Number(grid ?? 20) };
    return {
      id: `${module} ${stem}`,
      family: `${outline} ${stem}`,
      variant: isSolid ? "filled" : "regular",
      stem,
      spellings: [name],
      canvas: isSolid ? solid : grid ? OUTLINE : FIRST_OUTLINE,
      drawnFor: grid && solid.grid !== OUTLINE.grid ? solid.grid : undefined,
      twin: isSolid ? { module: outline, exportName: name } : undefined,
      origin: { module, exportName: name },
    };
  },
  naming: (path) => ({
    prefix: "heroicons",
    affixes: ICON_SUFFIX,
    idSuffix: ID_SUFFIXES[path],
    modules: "24/outline, 24/solid, 20/solid or 16/solid",
  }),
  component: { props: { size: "ignored", titleId: "unsupported" } },
  marker: { attribute: "data-slot", mention: /slot=["']?(icon)(?![\w-])/g, key: () => "icon" },
  types: {},
  synonyms: {
    AdjustmentsHorizontal: "SlidersHorizontal",
    ArrowDownTray: "Download",
    ArrowPath: "RefreshCw",
    ArrowTopRightOnSquare: "ExternalLink",
    ArrowUpTray: "Upload",
    Bars3: "Menu",
    Cog6Tooth: "Settings",
    Envelope: "Mail",
    ExclamationTriangle: "TriangleAlert",
    EyeSlash: "EyeOff",
    InformationCircle: "Info",
    MagnifyingGlass: "Search",
    XMark: "X",
  },
};
