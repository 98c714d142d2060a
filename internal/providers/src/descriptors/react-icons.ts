import type { Canvas } from "@icon-contract/svg/canvas";
import { isGlyphName, type Provider } from "../provider.js";

const OWN_ARTWORK = "It draws artwork of your own: add that as an SVG file, with `add --svg`.";

interface IconSet {
  /** The side of its usual viewBox. Left out, it is 24. */
  grid?: number;
  /** How it marks one of its styles, before or after a glyph's words. */
  hollow?: RegExp;
  solid?: RegExp;
  /** Whether a glyph without a mark is solid. */
  isSolid?: boolean;
  /** How its `<svg>` strokes, for all but its solid glyphs. */
  stroke?: Canvas["stroke"];
  /** How it marks the theme that a glyph is from, where it has several. */
  theme?: RegExp;
  isLogos?: boolean;
  /** Whether its glyphs differ in their viewBox. */
  isUneven?: boolean;
}

const OUTLINE = /^Outline(?=[A-Z0-9])/;
const REGULAR = /^Reg(?=[A-Z0-9])/;
const FILL = /(?<=.)Fill(ed)?$/;
const ROUND = { width: 2, cap: "round", join: "round" } as const;
// Solid glyphs have a stroke too, of no width until a prop or a class gives it one.
const SOLID = { fill: "currentColor", stroke: { width: 0 } } as const;

// A mark counts only in its own set: Remix's `HomeLine` is hollow, and Heroicons' `CommandLine` is not.
const SETS: Readonly<Record<string, IconSet>> = {
  ai: { grid: 1024, hollow: OUTLINE, solid: /^Fill(?=[A-Z0-9])/ },
  bi: { solid: /^Solid(?=[A-Z0-9])/ },
  bs: { grid: 16, solid: /^Fill(?=[A-Z0-9])|(?<=.)Fill$/ },
  di: { grid: 32, isLogos: true },
  fa: { grid: 512, hollow: REGULAR, isSolid: true, isUneven: true },
  fa6: { grid: 512, hollow: REGULAR, isSolid: true, isUneven: true },
  fc: { grid: 48 },
  fi: { stroke: ROUND },
  gi: { grid: 512 },
  go: { solid: FILL },
  hi: { hollow: OUTLINE, isSolid: true, isUneven: true, stroke: { width: 2 } },
  hi2: { hollow: OUTLINE, isSolid: true, isUneven: true, stroke: { width: 1.5 } },
  im: { grid: 16 },
  io: { grid: 512, theme: /^(Ios|Md)(?=[A-Z0-9])/, hollow: /(?<=.)Outline$/, isSolid: true },
  io5: { grid: 512, hollow: /(?<=.)Outline$/, isSolid: true },
  lia: { grid: 32, solid: /(?<=.)Solid$/ },
  lu: { stroke: ROUND },
  md: { hollow: /^Outline(?=[A-Z0-9])|(?<=.)(Outline|Border)$/, isSolid: true },
  pi: { grid: 256, solid: FILL },
  ri: { hollow: /(?<=.)Line$/, solid: FILL },
  rx: { grid: 15, solid: FILL },
  si: { isLogos: true },
  sl: { grid: 1024 },
  tb: { solid: /(?<=.)Filled$/, stroke: ROUND },
  tfi: { grid: 17 },
  ti: { hollow: /(?<=.)Outline$/, isSolid: true },
  vsc: { grid: 16, solid: FILL },
  wi: { grid: 30 },
};

export const reactIcons: Provider = {
  title: "react-icons",
  packages: ["react-icons"],
  canvas: { grid: 24, baseline: true, ...SOLID },
  glyph(path, exportName) {
    const [module, name] = /^react-icons\/(?!lib\b)([a-z]+\d?)\b/.exec(path) ?? [];
    const words = /^[A-Z][a-z]+([A-Z0-9].*)$/.exec(exportName)?.[1];
    if (!module || !name || !words || !isGlyphName(exportName)) return undefined;
    const set = Object.hasOwn(SETS, name) ? (SETS[name] ?? {}) : {};
    const isSolid = !set.hollow?.test(words) && (set.solid?.test(words) || set.isSolid);
    const themed = words.replace((isSolid ? set.solid : set.hollow) ?? /^/, "");
    const stem = themed.replace(set.theme ?? /^/, "");
    const stroke = isSolid ? undefined : set.stroke;
    return {
      id: `${name} ${exportName}`,
      family: `${name} ${themed}`,
      variant: isSolid ? "filled" : "regular",
      stem,
      spellings: [exportName],
      canvas: { grid: set.grid ?? 24, baseline: true, ...(stroke ? { stroke } : SOLID) },
      hasOwnBox: set.isUneven && !stroke,
      isLogo: set.isLogos || /^(Brand|Logo)[A-Z0-9]|.Logo$/.test(stem),
      origin: { module, exportName },
    };
  },
  naming: (path) => ({
    prefix: path,
    affixes: /^[A-Z][a-z]+/,
    modules: "the set, such as fa6, md or tb",
    hasMadeUpIds: true,
  }),
  component: {
    isFunction: true,
    // The size overwrites the width and height.
    props: { attr: "unsupported", width: "ignored", height: "ignored", color: { style: "color" } },
  },
  setManifest: "lib/iconsManifest.js",
  types: { IconType: "component", IconBaseProps: "props" },
  helpers: { GenIcon: OWN_ARTWORK, IconBase: OWN_ARTWORK, IconTree: OWN_ARTWORK },
  context: "IconContext",
  synonyms: { Times: "X", Xmark: "X", Bars: "Menu", MagnifyingGlass: "Search", Envelope: "Mail" },
};
