import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import iconContract from "@icon-contract/unplugin/esbuild";
import { build } from "esbuild";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { launchChromium } from "../../support/chromium.js";
import { watchProblems } from "../../support/page-problems.js";
import { run, workspaceRoot } from "../../support/run.js";
import { serveFolder } from "../../support/static-server.js";

const COMPILER = join(workspaceRoot, "packages/compiler/bin/icon-contract.js");

const LINKED = [
  "react",
  "react-dom",
  "lucide-react",
  "@tabler/icons-react",
  "@icon-contract/icons",
  "@icon-contract/compiler",
];

const PAGE = `import * as icons from "app-icons";
import "app-icons/styles.css";
import { createElement } from "react";
import { flushSync } from "react-dom";
import { createRoot, hydrateRoot } from "react-dom/client";
const container = document.getElementById("root");
let root;
Object.assign(window, icons, {
  h: createElement,
  show: (...elements) =>
    flushSync(() => (root ??= createRoot(container)).render(createElement("div", null, ...elements))),
  hydrate: (element) => void (root = hydrateRoot(container, element, { onRecoverableError: console.error })),
});
`;

/** A definition whose artwork is the given code. */
export function definition(artwork, imports = "") {
  return `${imports}\nexport default { ${artwork}, meaning: "A thing.", category: "shapes", keywords: [], since: "1.0.0" };\n`;
}

/** Builds a contract named `app-icons` from `files`, once for the test file, in an app beside it. */
export function useContract(config, files) {
  const app = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "icon-drawing-")));
  const root = join(app, "icons");
  const write = (path, text) => {
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.writeFileSync(path, text);
  };
  const link = (name, target) => {
    fs.mkdirSync(dirname(join(app, "node_modules", name)), { recursive: true });
    fs.symlinkSync(fs.realpathSync(target), join(app, "node_modules", name), "junction");
  };
  const command = (...args) => run(process.execPath, [COMPILER, ...args], { cwd: root });
  let browser;

  beforeAll(async () => {
    write(join(app, "package.json"), '{ "dependencies": { "app-icons": "file:icons" } }');
    write(
      join(root, "package.json"),
      '{ "name": "app-icons", "version": "1.0.0", "type": "module" }',
    );
    const settings = JSON.stringify({ standard: "none", categories: ["shapes"], ...config });
    write(join(root, "icon-contract.config.ts"), `export default ${settings};`);
    for (const [path, text] of Object.entries(files)) write(join(root, "icons", path), text);
    for (const name of LINKED) link(name, join(workspaceRoot, "node_modules", name));
    link("app-icons", root);
    await command("build");
  });
  afterAll(async () => {
    await (await browser)?.close();
    fs.rmSync(app, { recursive: true, force: true });
  });

  const load = (path) => import(pathToFileURL(join(root, "dist/esm/src", path)).href);

  /** Bundles a page that has the contract's exports, `h`, `show` and `hydrate` as globals. */
  async function open({ source = "", plugin, html = "", css = "", intercept } = {}) {
    const folder = fs.mkdtempSync(join(app, "page-"));
    write(join(folder, "main.jsx"), PAGE + source);
    write(
      join(folder, "out/index.html"),
      `<!doctype html><link rel="stylesheet" href="main.css"><style>${css}</style><div id="root">${html}</div><script type="module" src="main.js"></script>`,
    );
    await build({
      absWorkingDir: app,
      entryPoints: [join(folder, "main.jsx")],
      outdir: join(folder, "out"),
      bundle: true,
      splitting: true,
      format: "esm",
      jsx: "automatic",
      plugins: plugin ? [iconContract({ package: "app-icons", ...plugin })] : [],
    });
    const server = await serveFolder(join(folder, "out"), { intercept });
    const page = await (await (browser ??= launchChromium())).newPage();
    onTestFinished(() => page.close().finally(server.close));
    const problems = watchProblems(page);
    await page.goto(server.url);
    server.requests.length = 0;
    return { page, problems, requests: server.requests };
  }

  return { read: (path) => fs.readFileSync(join(root, path), "utf8"), run: command, load, open };
}
