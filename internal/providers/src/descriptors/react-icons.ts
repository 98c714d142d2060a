import { translateLines, translateShapes } from "../../../codemod/src/translate-paint.js";
import { isGlyphName, type Glyph, type Provider } from "../provider.js";

const OWN_ARTWORK = "It draws artwork of your own: add that as an SVG file, with `add --svg`.";

// Each set marks one of its styles, before or after the glyph's words.
const HOLLOW = /^(?:Outline|Reg)(?=[A-Z0-9])|(?<=.)(?:Outline|Line|Border)$/;
const SOLID = /^(?:Fill|Solid)(?=[A-Z0-9])|(?<=.)(?:Filled|Fill|Solid)$/;
const SOLID_UNLESS_MARKED = new Set(["fa", "fa6", "hi", "hi2", "io5", "md", "ti"]);

function strokeOf(set: string, variant: Glyph["variant"]): Glyph["stroke"] {
  if (set === "fi" || set === "lu") return { grid: 24, width: 2 };
  if (variant === "filled" || !/^(tb|hi|hi2)$/.test(set)) return undefined;
  return { grid: 24, width: set === "hi2" ? 1.5 : 2 };
}

export const reactIcons: Provider = {
  title: "react-icons",
  packages: ["react-icons"],
  glyph(path, exportName) {
    const [module, set] = /^react-icons\/(?!lib\b)([a-z]+\d?)\b/.exec(path) ?? [];
    const words = /^[A-Z][a-z]+([A-Z0-9].*)$/.exec(exportName)?.[1];
    if (!module || !set || !words || !isGlyphName(exportName)) return undefined;
    const isSolid = !HOLLOW.test(words) && (SOLID.test(words) || SOLID_UNLESS_MARKED.has(set));
    const variant = isSolid ? "filled" : "regular";
    const stem = words.replace(isSolid ? SOLID : HOLLOW, "");
    return {
      provider: reactIcons,
      id: `${set} ${exportName}`,
      family: `${set} ${stem}`,
      variant,
      stem,
      spellings: [exportName],
      stroke: strokeOf(set, variant),
      origin: { module, exportName },
    };
  },
  translate(tag, glyph) {
    tag.refuse("attr");
    // The size overwrites them.
    tag.drop("width", "height");
    // The colour is an inline style, which beats every class.
    const isInline = tag.moveToStyle("color");
    if (glyph.stroke) return translateLines(tag, glyph, { colorIsStroke: !isInline });
    // Solid glyphs have a stroke of no width, which this would show.
    tag.refuse("strokeWidth");
    translateShapes(tag, { colorIsFill: !isInline });
  },
  types: { IconType: "component", IconBaseProps: "props" },
  helpers: { GenIcon: OWN_ARTWORK, IconBase: OWN_ARTWORK, IconTree: OWN_ARTWORK },
  context: "IconContext",
  synonyms: { Times: "X", Xmark: "X", Bars: "Menu", MagnifyingGlass: "Search", Envelope: "Mail" },
};
