import { importedName, LOOKS_UP_BY_NAME, type PropRules, type Provider } from "../provider.js";

const SOLID = { grid: 24, size: 24, baseline: true, className: "tabler-icon" };

// Tabler's `stroke` is a width.
const PROPS: PropRules = { stroke: { prop: "strokeWidth" }, color: { prop: "stroke" } };
// Before version 3, solid shapes named their own paint.
const OLDER = {
  children: "after",
  props: PROPS,
  solidProps: { color: "ignored", fill: "ignored", stroke: "ignored", strokeWidth: "ignored" },
} as const;

export const tabler: Provider = {
  title: "Tabler",
  // Before version 2, the React components were in the second package.
  packages: ["@tabler/icons-react", "@tabler/icons"],
  canvas: { ...SOLID, stroke: { width: 2, cap: "round", join: "round" } },
  glyph(path, exportName) {
    const name = importedName(path, exportName);
    const [, stem, filled] = /^Icon([A-Z0-9][A-Za-z0-9]*?)(Filled)?$/.exec(name) ?? [];
    if (!stem) return undefined;
    const module = path.split("/", 2).join("/");
    return {
      id: name,
      family: stem,
      variant: filled ? "filled" : "regular",
      stem,
      spellings: [name, `Icon${stem}`],
      canvas: filled ? SOLID : undefined,
      isLogo: stem.startsWith("Brand"),
      twin: filled ? { module, exportName: `Icon${stem}` } : undefined,
      origin: { module, exportName: name },
    };
  },
  naming: () => ({
    prefix: "tabler",
    affixes: /^Icon/,
    idFiles: ["dist/esm/dynamic-imports.mjs"],
    exportPrefix: "Icon",
  }),
  component: {
    children: "after",
    props: PROPS,
    solidProps: { stroke: "ignored", color: { prop: "fill" } },
  },
  older: [
    { upTo: 1, component: { ...OLDER, isFunction: true, children: undefined } },
    { upTo: 2, component: OLDER },
  ],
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
    icons: LOOKS_UP_BY_NAME,
  },
  selector: /\.((?:tabler-icon|icon-tabler)(?:-[\w-]*)?)(?!\w)/g,
};
