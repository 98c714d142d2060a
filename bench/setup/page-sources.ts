import { glyphPath } from "../../packages/compiler/src/emit/lazy-modules.js";
import { viteConfig } from "../../tests/support/package-bytes.js";
import { BUILT, PLUGIN_OPTIONS } from "../contenders.js";
import type { BenchIcons, FluentIcon } from "./read-icons.js";
import type { Files } from "./write-files.js";

const GLYPHS = "../node_modules/@icon-contract/icons/dist/esm/generated";

function lines(icons: FluentIcon[], line: (icon: FluentIcon) => string): string {
  return icons.map((icon) => `${line(icon)}\n`).join("");
}

/** The lists that the contenders import, which an app would write by hand. */
function iconLists({ fluent, menu }: BenchIcons): Files {
  const distinct = [...new Map(fluent.map((icon) => [icon.component, icon])).values()];
  return {
    "generated/menu.js": `export const names = [${lines(menu, ({ name }) => `"${name}",`)}];`,
    "generated/literal-menu.jsx": `import { Icon } from "@icon-contract/icons";
export const elements = {${lines(menu, ({ name }) => `"${name}": () => <Icon name="${name}" size={20} />,`)}};`,
    "generated/lucide-menu.js": `export const names = [${lines(menu, ({ lucideName }) => `"${lucideName}",`)}];`,
    "generated/eager-menu.js": lines(
      menu,
      ({ name }) => `import "@icon-contract/icons/eager/${name}";`,
    ),
    "generated/glyph-loaders.js": `export const loaders = [${lines(menu, ({ name }) => `() => import("${GLYPHS}/${glyphPath(name)}"),`)}];`,
    "generated/outlines.js": `export const outlines = {${lines(menu, ({ name, outlines }) => `"${name}": "${outlines[0]}",`)}};`,
    "generated/fluent-registry.js":
      lines(distinct, ({ component, module }) => `import { ${component} } from "${module}";`) +
      `export const registry = {${lines(fluent, ({ name, component }) => `"${name}": ${component},`)}};`,
    "generated/fluent-loaders.js": `export const loaders = {${lines(fluent, ({ name }) => `"${name}": () => import("./fluent/${name}.js"),`)}};`,
    // A module per glyph, or each chunk would hold every size of its Fluent family.
    ...Object.fromEntries(
      fluent.map(({ name, component, module }) => [
        `generated/fluent/${name}.js`,
        `export { ${component} as default } from "${module}";`,
      ]),
    ),
  };
}

/** Every generated source file of the project: the icon lists, and a Vite root per contender. */
export function pageSources(icons: BenchIcons): Files {
  const pages = BUILT.flatMap((id) => [
    [
      `pages/${id}/index.html`,
      '<!doctype html><link rel="icon" href="data:,"><div id="root"></div><script type="module" src="./main.js"></script>',
    ],
    [
      `pages/${id}/main.js`,
      `import * as contender from "../../contenders/${id}.jsx";\nimport { start } from "../../page.jsx";\nstart(contender);\n`,
    ],
  ]);
  const configs = Object.entries(PLUGIN_OPTIONS).map(([id, options]) => [
    `pages/${id}/vite.config.js`,
    viteConfig(options),
  ]);
  return { ...iconLists(icons), ...Object.fromEntries([...pages, ...configs]) };
}
