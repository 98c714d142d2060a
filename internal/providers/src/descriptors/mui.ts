import type { TagEditor } from "../../../codemod/src/tag-editor.js";
import { importedName, isGlyphName, type Provider } from "../provider.js";

const PACKAGE = "@mui/icons-material";

const SIZES = new Map<unknown, string | number>([
  ["inherit", "1em"],
  ["small", 20],
  ["medium", 24],
  ["large", 35],
]);
const TONES = new Map<unknown, string>([
  ["action", "subtle"],
  ["disabled", "subtle"],
  ["error", "danger"],
  ["info", "info"],
  ["inherit", "inherit"],
  ["success", "success"],
  ["warning", "warning"],
]);

/** Where the picture changes anyway, the nearest size and tone spare a tag MUI's wrapper. */
function approximate(tag: TagEditor): boolean {
  const size = SIZES.get(tag.literal("fontSize"));
  const tone = TONES.get(tag.literal("color"));
  const isPlain = ["classes", "component", "sx", "viewBox"].every((name) => !tag.has(name));
  if (!isPlain || (tag.has("fontSize") && !size) || (tag.has("color") && !tone)) return false;
  if (size) tag.replace("fontSize", "size", size);
  if (tone) tag.replace("color", "tone", tone);
  tag.rename("htmlColor", "color");
  tag.rename("titleAccess", "title");
  tag.drop("inheritViewBox");
  return true;
}

export const mui: Provider = {
  title: "MUI",
  packages: [PACKAGE],
  glyph(path, exportName) {
    const name = importedName(path, exportName);
    if (!isGlyphName(name)) return undefined;
    const [, base = name, theme] = /^(.+?)(Outlined|Rounded|Sharp|TwoTone)?$/.exec(name) ?? [];
    // StarBorder and DeleteOutline are the hollow Star and Delete, in every theme.
    const [, stem = base, hollow] = /^(.+?)(Border|Outline)?$/.exec(base) ?? [];
    const qualifier = theme === "Outlined" ? undefined : theme;
    return {
      provider: mui,
      id: name,
      family: `${stem} ${qualifier ?? ""}`,
      variant: hollow || theme === "Outlined" ? "regular" : "filled",
      stem,
      qualifier: theme ?? hollow,
      spellings: [name, base, stem],
      size: 24,
      origin: { module: `${PACKAGE}/${name}`, exportName: "default" },
    };
  },
  translate(tag) {
    if (tag.isRough && approximate(tag)) return;
    tag.refuse("component", "inheritViewBox", "viewBox");
    // SvgIcon makes a child of it, and <Icon> takes no children.
    if (tag.has("titleAccess")) tag.useComponent();
    tag.wrap();
  },
  wrapper: { module: "@mui/material/SvgIcon", barrel: "@mui/material", exportName: "SvgIcon" },
  marker: {
    attribute: "data-testid",
    mention: /(?:TestId\(\s*|data-testid=)\\?["'`]?(\w+Icon)\b/g,
    value: ({ id }) => `${id}Icon`,
  },
  types: { SvgIconComponent: "wrapper" },
};
