import { translateLines, translateShapes } from "../../../codemod/src/translate-paint.js";
import { importedName, isGlyphName, type Provider } from "../provider.js";

const SMALL_SETS: Readonly<Record<string, string>> = { 16: "micro", 20: "mini" };

export const heroicons: Provider = {
  title: "Heroicons",
  packages: ["@heroicons/react"],
  glyph(path, exportName) {
    // Version 1 has no size in its paths.
    const [module, grid, style] =
      /^@heroicons\/react\/(?:(\d\d)\/)?(outline|solid)/.exec(path) ?? [];
    const name = importedName(path, exportName);
    if (!module || !isGlyphName(name) || !/.Icon$/.test(name)) return undefined;
    const stem = name.slice(0, -"Icon".length);
    const qualifier = grid && SMALL_SETS[grid];
    return {
      provider: heroicons,
      id: `${module} ${stem}`,
      family: `${grid ?? ""} ${stem}`,
      variant: style === "solid" ? "filled" : "regular",
      stem,
      qualifier,
      spellings: [name],
      size: "auto",
      stroke: style === "outline" ? { grid: 24, width: grid ? 1.5 : 2 } : undefined,
      origin: { module, exportName: name },
    };
  },
  translate(tag, glyph) {
    tag.refuse("titleId");
    tag.drop("size");
    if (glyph.stroke) translateLines(tag, glyph, { colorIsStroke: false });
    else translateShapes(tag, { colorIsFill: false });
  },
  marker: { attribute: "data-slot", mention: /slot=["']?(icon)(?![\w-])/g, value: () => "icon" },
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
