import { createRequire } from "node:module";
import { join } from "node:path";
import { newApp, teamApp } from "../../test/team.js";
import { compilerRoot } from "../../test/workspace.js";

const require = createRequire(import.meta.url);

const pascal = (id: string) => id.replace(/(?:^|-)(.)/g, (_, initial) => initial.toUpperCase());

/** The files of a small Lucide. Each key is an id and its aliases, and each value a line's length. */
function lucideFiles(glyphs: Record<string, number>, version: string) {
  const entries = Object.entries(glyphs).map(([ids, length]) => ({ ids: ids.split(" "), length }));
  const exported = entries.map(({ ids, length }) => {
    const names = ids.map(pascal).flatMap((it) => [it, `${it}Icon`, `Lucide${it}`]);
    return `${names.map((it) => `exports.${it} = `).join("")}exports.icons.${names[0]} = icon(${length});`;
  });
  const imports = entries.flatMap(({ ids }) =>
    ids.map((id) => `"${id}": () => import("./${ids[0]}.js"),`),
  );
  return {
    "package.json": JSON.stringify({ name: "lucide-react", version, license: "ISC" }),
    LICENSE: "Copyright the authors of a small Lucide",
    "dynamicIconImports.js": `export default {\n${imports.join("\n")}\n};`,
    "index.js": `const { createElement: h, forwardRef } = require("react");
const svg = { viewBox: "0 0 24 24", fill: "none", stroke: "currentColor", strokeWidth: 2, strokeLinecap: "round", strokeLinejoin: "round" };
const icon = (length) => forwardRef((props, ref) => h("svg", svg, h("path", { d: "M2 12h" + length })));
exports.icons = {};
${exported.join("\n")}`,
  };
}

function withPictures<App extends ReturnType<typeof newApp>>(app: App) {
  /** A built module, as a new process would load it. */
  function load(path: string) {
    for (const file of Object.keys(require.cache)) {
      if (file.startsWith(app.root)) Reflect.deleteProperty(require.cache, file);
    }
    return require(join(app.root, "dist/cjs", path));
  }
  return Object.assign(app, {
    load,
    lucide: (glyphs: Record<string, number>, version = "1.0.0") =>
      app.provider("lucide-react", lucideFiles(glyphs, version)),
    real: (name: string, from = compilerRoot) =>
      app.install(name, join(from, "node_modules", name)),
    parse: (...values: string[]) => values.map(load("src/contract/index.js").parseIconName),
    /** The length of the line that each stored value draws. */
    lines(...values: string[]) {
      const { parseIconName } = load("src/contract/index.js");
      return values.map((value) => {
        const name = parseIconName(value);
        return name && Number(/M2 12h(\d+)/.exec(app.read(`dist/svg/${name}.svg`))?.[1]);
      });
    },
  });
}

/** An app whose contract has no names yet. */
export async function emptyApp() {
  const app = newApp();
  await app.succeed("init", "icons", "--name", "@acme/icons", "--empty");
  return withPictures(app);
}

/** An app whose contract has the standard names `edit`, `save` and `sign-out`. */
export async function appWithNames() {
  return withPictures(await teamApp());
}
