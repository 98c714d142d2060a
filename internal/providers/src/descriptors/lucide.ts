import { importedName, isGlyphName, LOOKS_UP_BY_NAME, type Provider } from "../provider.js";

const OWN_ARTWORK = "It draws artwork of your own: add that as an SVG file, with `add --svg`.";
const AFFIXES = /^Lucide(?=.)|(?<=.)Icon$/;

export const lucide: Provider = {
  title: "Lucide",
  packages: ["lucide-react"],
  canvas: {
    grid: 24,
    size: 24,
    baseline: true,
    stroke: { width: 2, cap: "round", join: "round" },
    className: "lucide",
  },
  glyph(path, exportName) {
    const name = importedName(path, exportName);
    if (!isGlyphName(name) || /\/dynamic/.test(path)) return undefined;
    const stem = name.replace(AFFIXES, "");
    return {
      id: stem,
      family: stem,
      variant: "regular",
      stem,
      spellings: [name, stem],
      origin: { module: "lucide-react", exportName: name },
    };
  },
  naming: () => ({
    prefix: "lucide",
    affixes: AFFIXES,
    idFiles: ["mjs", "js"].flatMap((extension) =>
      ["dist/esm/", ""].map((folder) => `${folder}dynamicIconImports.${extension}`),
    ),
  }),
  component: {
    children: "after",
    // A class on the <svg> would beat the `color` attribute, but never beat Lucide's colour.
    props: { color: { prop: "stroke" }, nonScalingStroke: "unsupported" },
  },
  types: { LucideIcon: "component", LucideProps: "props" },
  helpers: {
    createLucideIcon: OWN_ARTWORK,
    Icon: OWN_ARTWORK,
    IconNode: OWN_ARTWORK,
    DynamicIcon: LOOKS_UP_BY_NAME,
    dynamicIconImports: LOOKS_UP_BY_NAME,
    iconNames: LOOKS_UP_BY_NAME,
    icons: LOOKS_UP_BY_NAME,
  },
  context: "LucideProvider",
  // Not the member of an object, nor part of a file's name.
  selector: /(?:(?<![A-Za-z\d$)\]?])|(?<=svg))\.(lucide(?:-[\w-]*)?)(?!\w)/g,
};
