import { translateShapes } from "../../../codemod/src/translate-paint.js";
import { isGlyphName, type Provider } from "../provider.js";

const PACKAGE = "@radix-ui/react-icons";

export const radix: Provider = {
  title: "Radix",
  packages: [PACKAGE],
  glyph(_, exportName) {
    const [, stem, filled] = /^(.+?)(Filled)?Icon$/.exec(exportName) ?? [];
    if (!stem || !isGlyphName(exportName)) return undefined;
    return {
      provider: radix,
      id: exportName,
      family: stem,
      variant: filled ? "filled" : "regular",
      stem,
      spellings: [exportName],
      size: 15,
      origin: { module: PACKAGE, exportName },
    };
  },
  translate(tag) {
    // Each path has a fill of its own, which nothing on the <svg> changes.
    tag.drop("fill", "size");
    if (tag.classes().some((name) => /(^|:)fill-(?!current$)/.test(name))) {
      tag.leave("Radix ignores its fill class, and <Icon> would obey it. Remove the class.");
    }
    translateShapes(tag, { colorIsFill: true });
  },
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
