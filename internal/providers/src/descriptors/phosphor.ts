import { translateShapes } from "../../../codemod/src/translate-paint.js";
import { importedName, isGlyphName, type Provider } from "../provider.js";

const PACKAGE = "@phosphor-icons/react";
const FIRST_PACKAGE = "phosphor-react";
/** The weights that `iconComponent` draws, as code spells them. */
const PAIRED = `(?:["'](?:regular|fill)["']|undefined)`;

export const phosphor: Provider = {
  title: "Phosphor",
  packages: [PACKAGE, FIRST_PACKAGE],
  glyph(path, exportName, { weight = "regular" } = {}) {
    const name = importedName(path, exportName);
    if (!isGlyphName(name) || typeof weight !== "string") return undefined;
    const stem = name.replace(/(?<=.)Icon$/, "");
    const isPaired = weight === "regular" || weight === "fill";
    const isFirst = path.startsWith(FIRST_PACKAGE);
    return {
      provider: phosphor,
      id: `${isFirst ? "1 " : ""}${stem} ${weight}`,
      family: isPaired ? stem : `${stem} ${weight}`,
      variant: weight === "fill" ? "filled" : "regular",
      stem,
      qualifier: isPaired ? undefined : weight,
      spellings: [name, stem],
      origin: {
        module: isFirst ? FIRST_PACKAGE : PACKAGE,
        ownModule: isFirst ? undefined : `${PACKAGE}/dist/csr/${stem}`,
        exportName: name,
        props: weight === "regular" ? undefined : { weight },
      },
    };
  },
  drawingProp: {
    name: "weight",
    values: ["thin", "light", "regular", "bold", "fill", "duotone"],
    filled: "fill",
  },
  translate(tag) {
    if (tag.literal("mirrored") === true) tag.replace("mirrored", "transform", "scale(-1, 1)");
    else if (tag.literal("mirrored") === false) tag.drop("mirrored");
    tag.refuse("mirrored");
    tag.rename("alt", "title");
    translateShapes(tag, { colorIsFill: true });
  },
  unknownToComponent: new RegExp(
    String.raw`\s(mirrored\b|weight(?==)(?!=${PAIRED}|=\{([^{}?]*\?\s*${PAIRED}\s*:)?\s*${PAIRED}\s*\}))`,
  ),
  types: { Icon: "component", IconProps: "props" },
  helpers: {
    IconBase: "It draws artwork of your own: add that as an SVG file, with `add --svg`.",
    IconWeight: "Use IconVariant, and a name of its own for each weight but regular and fill.",
    SSR: "Import each glyph by name, and adopt it.",
    SSRBase: "It draws artwork of your own: add that as an SVG file, with `add --svg`.",
  },
  context: "IconContext",
  synonyms: {
    CaretDown: "ChevronDown",
    CaretLeft: "ChevronLeft",
    CaretRight: "ChevronRight",
    CaretUp: "ChevronUp",
    DotsThree: "Ellipsis",
    Envelope: "Mail",
    EyeSlash: "EyeOff",
    Gear: "Settings",
    MagnifyingGlass: "Search",
  },
};
