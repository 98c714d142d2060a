import { cpSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { viteConfig } from "../../tests/support/package-bytes.js";
import { ENDPOINT, MENU_SIZE, PLUGIN_OPTIONS, type Contender } from "../contenders.js";
import { buildPage } from "../setup/build-pages.js";
import type { Answer } from "../setup/slow-server.js";
import { timeCommand } from "../setup/team-app.js";
import { writeFiles } from "../setup/write-files.js";

export const PAGES = [
  "none",
  "lucide",
  "iconify",
  "contract",
  "pack",
  "endpoint",
] as const satisfies Contender[];

const LOOK_UP = `import { DynamicIcon, dynamicIconImports } from "lucide-react/dynamic";

export const preload = (names) => Promise.all(names.map((name) => dynamicIconImports[name]()));

export const icon = (name) => <DynamicIcon name={name} size={20} />;
`;

/** Evenly spaced through the alphabet, so that nobody picks the light ones. */
export function storedNames(app: string): string[] {
  const file = createRequire(join(app, "package.json")).resolve(
    "lucide-react/dist/esm/dynamicIconImports.mjs",
  );
  const ids = [...readFileSync(file, "utf8").matchAll(/"([\w-]+)": /g)].map(([, id = ""]) => id);
  return ids.filter((_, at) => at % Math.floor(ids.length / MENU_SIZE) === 0).slice(0, MENU_SIZE);
}

/** Builds one app with `DynamicIcon`, and the same app after `adopt --stored all` in each delivery. */
export async function buildStoredPages(app: string): Promise<void> {
  for (const file of ["page.jsx", "menu.jsx", "contenders/iconify.jsx", "contenders/none.jsx"]) {
    cpSync(new URL(`../project/${file}`, import.meta.url), join(app, file));
  }
  writeFiles(app, {
    "generated/menu.js": "export const names = [];",
    "contenders/lucide.jsx": LOOK_UP,
    "src/icons.jsx": LOOK_UP,
  });
  await timeCommand(app, "adopt", "src", "--stored", "all");
  for (const id of PAGES) {
    const isOurs = id === "contract" || id === "pack" || id === "endpoint";
    const contender = isOurs ? "src/icons.jsx" : `contenders/${id}.jsx`;
    writeFiles(app, {
      [`pages/${id}/index.html`]:
        '<!doctype html><link rel="icon" href="data:,"><div id="root"></div><script type="module" src="./main.js"></script>',
      [`pages/${id}/main.js`]: `${isOurs ? 'import "@acme/icons/styles.css";\n' : ""}import * as contender from "../../${contender}";
import { start } from "../../page.jsx";
start(contender);
`,
      ...((id === "pack" || id === "endpoint") && {
        [`pages/${id}/vite.config.mjs`]: viteConfig({
          ...PLUGIN_OPTIONS[id],
          package: "@acme/icons",
        }),
      }),
    });
    await buildPage(app, id);
  }
}

/** The contract's endpoint, and Iconify's API with the same drawings. */
export async function storedAnswers(app: string): Promise<Answer> {
  const require = createRequire(join(app, "package.json"));
  const { parseIconName } = require("@acme/icons/contract");
  const { handleGlyphRequest }: typeof import("@icon-contract/icons/handler") = await import(
    pathToFileURL(join(app, "icons/dist/esm/src/handler/index.js")).href
  );
  const bodyOf = (id: string): string =>
    readFileSync(join(app, `icons/dist/svg/${parseIconName(id)}.svg`), "utf8")
      .trim()
      .replace(
        /^<svg[^>]*>/,
        '<g fill="none" stroke="currentColor" stroke-linecap="round" stroke-linejoin="round" stroke-width="2">',
      )
      .replace(/<\/svg>$/, "</g>");
  return async (url) => {
    if (url.pathname === ENDPOINT) return handleGlyphRequest(new Request(url)).text();
    if (url.pathname !== "/app.json") return undefined;
    const ids = url.searchParams.get("icons")?.split(",") ?? [];
    const icons = Object.fromEntries(ids.map((id) => [id, { body: bodyOf(id) }]));
    return JSON.stringify({ prefix: "app", width: 24, height: 24, icons });
  };
}
