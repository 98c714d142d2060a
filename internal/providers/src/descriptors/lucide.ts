import { translateLines } from "../../../codemod/src/translate-paint.js";
import { importedName, isGlyphName, type Provider } from "../provider.js";

const OWN_ARTWORK = "It draws artwork of your own: add that as an SVG file, with `add --svg`.";
const BY_NAME =
  "It looks icons up by name. Store contract names, and read them with `parseIconName`.";

export const lucide: Provider = {
  title: "Lucide",
  packages: ["lucide-react"],
  glyph(path, exportName) {
    const name = importedName(path, exportName);
    if (!isGlyphName(name) || /\/dynamic/.test(path)) return undefined;
    const stem = name.replace(/^Lucide(?=.)|(?<=.)Icon$/, "");
    return {
      provider: lucide,
      id: stem,
      family: stem,
      variant: "regular",
      stem,
      spellings: [name, stem],
      size: 24,
      stroke: { grid: 24, width: 2 },
      origin: { module: "lucide-react", exportName: name },
    };
  },
  translate(tag, glyph) {
    tag.refuse("nonScalingStroke");
    translateLines(tag, glyph, { colorIsStroke: true });
  },
  types: { LucideIcon: "component", LucideProps: "props" },
  helpers: {
    createLucideIcon: OWN_ARTWORK,
    Icon: OWN_ARTWORK,
    IconNode: OWN_ARTWORK,
    DynamicIcon: BY_NAME,
    dynamicIconImports: BY_NAME,
    icons: BY_NAME,
  },
  context: "LucideProvider",
  // Not the member of an object, nor part of a file's name.
  selector: /(?:(?<![A-Za-z\d$)\]?])|(?<=svg))\.lucide(?!\w)/,
};
