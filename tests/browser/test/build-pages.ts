import { cpSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { iconNames } from "@icon-contract/icons/contract";
import { build } from "vite";
import { glyphPath } from "../../../packages/compiler/src/emit/lazy-modules.js";
import { installProject, packPackages } from "../../support/pack.js";

const REACT_VERSIONS = { 18: "18.3.1", 19: "19.3.1" };
const PAGE_TOOLS = { "@sinonjs/fake-timers": "15.5.0", html2canvas: "1.4.1" };

async function buildPage(root) {
  const input = join(root, "page-kit.js");
  for (const file of ["page-kit.js", "page-watch.js"]) {
    cpSync(new URL(file, import.meta.url), join(root, file));
  }
  writeFileSync(join(root, "route.js"), "export default 1;");
  const { output } = await build({
    configFile: false,
    logLevel: "error",
    root,
    // React's development build, so that its warnings fail tests and StrictMode does its doubling.
    define: { "process.env.NODE_ENV": '"development"' },
    build: {
      rolldownOptions: {
        input,
        output: { entryFileNames: "kit.js", assetFileNames: "kit[extname]" },
      },
    },
  });
  cpSync(
    join(root, "node_modules/html2canvas/dist/html2canvas.js"),
    join(root, "dist/html2canvas.js"),
  );
  const chunkOf = (name) =>
    output.find((chunk) => chunk.facadeModuleId?.endsWith(glyphPath(name))).fileName;
  const namesByPath = Object.fromEntries(iconNames.map((name) => [`/${chunkOf(name)}`, name]));
  for (const { name, fileName } of output) {
    if (name === "route" || name === "glyph-pack") namesByPath[`/${fileName}`] = name;
  }
  writeFileSync(join(root, "dist/chunks.json"), JSON.stringify(namesByPath));
}

/** Installs the packed package beside each React version and bundles it, as an app would. */
async function buildPages() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "icon-pages-")));
  const { icons } = await packPackages(folder);
  for (const [major, version] of Object.entries(REACT_VERSIONS)) {
    const dependencies = { "@icon-contract/icons": icons, react: version, "react-dom": version };
    await installProject(join(folder, major), { dependencies: { ...dependencies, ...PAGE_TOOLS } });
    await buildPage(join(folder, major));
  }
  return folder;
}

/** The three engines' projects share one build. Each loads this module anew, in the same process. */
export async function setup(project) {
  const folder = await (globalThis.iconPagesFolder ??= buildPages());
  project.provide("pagesFolder", folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
