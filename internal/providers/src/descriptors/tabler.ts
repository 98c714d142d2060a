import { translateLines, translateShapes } from "../../../codemod/src/translate-paint.js";
import { importedName, type Provider } from "../provider.js";

export const tabler: Provider = {
  title: "Tabler",
  // Before version 2, the React components were in the second package.
  packages: ["@tabler/icons-react", "@tabler/icons"],
  glyph(path, exportName) {
    const name = importedName(path, exportName);
    const [, stem, filled] = /^Icon([A-Z0-9][A-Za-z0-9]*?)(Filled)?$/.exec(name) ?? [];
    if (!stem) return undefined;
    return {
      provider: tabler,
      id: name,
      family: stem,
      variant: filled ? "filled" : "regular",
      stem,
      spellings: [name, `Icon${stem}`],
      size: 24,
      stroke: filled ? undefined : { grid: 24, width: 2 },
      origin: { module: path.split("/", 2).join("/"), exportName: name },
    };
  },
  translate(tag, glyph) {
    // Tabler's `stroke` is a width, which its solid glyphs ignore.
    if (!glyph.stroke) {
      tag.drop("stroke");
      return translateShapes(tag, { colorIsFill: true });
    }
    if (tag.has("strokeWidth")) tag.drop("stroke");
    else tag.rename("stroke", "strokeWidth");
    translateLines(tag, glyph, { colorIsStroke: true });
  },
  types: {
    Icon: "component",
    TablerIcon: "component",
    IconProps: "props",
    TablerIconProps: "props",
    TablerIconsProps: "props",
  },
  hasNumericStroke: true,
  helpers: {
    createReactComponent:
      "It draws artwork of your own: add that as an SVG file, with `add --svg`.",
    IconNode: "It describes artwork of your own: add that as an SVG file, with `add --svg`.",
    icons: "It looks icons up by name. Store contract names, and read them with `parseIconName`.",
  },
  selector: /\.(tabler-icon|icon-tabler)(?!\w)/,
};
