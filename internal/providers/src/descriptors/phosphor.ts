import {
  ICON_SUFFIX,
  importedName,
  isGlyphName,
  type PropRules,
  type Provider,
} from "../provider.js";

const PACKAGE = "@phosphor-icons/react";
const FIRST_PACKAGE = "phosphor-react";

const PROPS: PropRules = {
  alt: { prop: "title" },
  color: { prop: "fill" },
  mirrored: { prop: "transform", values: { true: "scale(-1, 1)", false: null } },
};

export const phosphor: Provider = {
  title: "Phosphor",
  packages: [PACKAGE, FIRST_PACKAGE],
  canvas: { grid: 256, baseline: true },
  glyph(path, exportName, { weight = "regular" } = {}) {
    const name = importedName(path, exportName);
    if (!isGlyphName(name) || typeof weight !== "string") return undefined;
    const stem = name.replace(ICON_SUFFIX, "");
    const isPaired = weight === "regular" || weight === "fill";
    const isFirst = path.startsWith(FIRST_PACKAGE);
    const regular = {
      module: isFirst ? FIRST_PACKAGE : PACKAGE,
      ownModule: isFirst ? undefined : `${PACKAGE}/dist/csr/${stem}`,
      exportName: name,
    };
    return {
      id: `${isFirst ? "1 " : ""}${stem} ${weight}`,
      family: `${regular.module} ${isPaired ? stem : `${stem} ${weight}`}`,
      variant: weight === "fill" ? "filled" : "regular",
      stem,
      qualifier: isPaired ? undefined : weight,
      spellings: [name, stem],
      isLogo: stem.endsWith("Logo"),
      twin: weight === "fill" ? regular : undefined,
      origin: weight === "regular" ? regular : { ...regular, props: { weight } },
    };
  },
  naming: () => ({ prefix: "ph", affixes: ICON_SUFFIX }),
  component: { children: "before", props: PROPS },
  older: [
    {
      upTo: 1,
      // Each line names its colour and width, which nothing on the <svg> changes.
      component: {
        children: "before",
        props: {
          ...PROPS,
          color: { style: "color" },
          fill: "ignored",
          stroke: "ignored",
          strokeWidth: "ignored",
        },
      },
    },
  ],
  drawingProp: {
    name: "weight",
    values: ["thin", "light", "regular", "bold", "fill", "duotone"],
    filled: "fill",
  },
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
