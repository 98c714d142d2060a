import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { inject } from "vitest";
import { sharedFolder } from "../../support/shared-folder.js";
import { blocksOf } from "./manual.js";
import { scratch, sh, TOOLS } from "./shell.js";

export const MANAGERS = {
  npm: { run: "npx", node: "node", version: "11.0.0" },
  pnpm: { run: "pnpm", node: "node", version: TOOLS.pnpm },
  yarn: { run: "yarn", node: "yarn node", version: TOOLS["@yarnpkg/cli-dist"] },
  bun: { run: "bunx", node: "bun", version: TOOLS.bun },
};

export type Manager = keyof typeof MANAGERS;
export type Layout = "app" | "workspace";

export const ABOUT = "--meaning Acme. --category shapes";

/** With opacity, so that importing it needs the renderer's process. */
export const logo = (width: number) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 20"><path opacity=".5" d="M1 4h${width}v12H1z"/></svg>`;

/** What the app prints when it draws the logo of that width. */
export const drawn = (width: number) => new RegExp(`data-icon="acme-logo".*M1 4h${width}v12`);

const SERVER = `import { Icon } from "@acme/icons";
import { createElement } from "react";
import { renderToString } from "react-dom/server";

console.log(renderToString(createElement(Icon, { name: "acme-logo" })));
`;

export function write(folder: string, files: Record<string, string | object>): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    const text = typeof content === "string" ? content : `${JSON.stringify(content, null, 2)}\n`;
    writeFileSync(join(folder, path), text);
  }
}

export const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), "utf8"));

export function placesIn(root: string, layout: Layout) {
  return layout === "app"
    ? { root, app: root, contract: join(root, "icons") }
    : { root, app: join(root, "apps/web"), contract: join(root, "packages/icons") };
}

/** The manual's commands, for the package managers that no other test adds the tarballs with. */
function addTarballs(manager: Manager, layout: Layout): string | undefined {
  const title = layout === "app" && { yarn: "Yarn 4", bun: "Bun" }[manager];
  return blocksOf("installing.md")[`Add the tarballs with ${title}`];
}

function writeProject(root: string, manager: Manager, layout: Layout): void {
  const vendor = layout === "app" ? "vendor" : "../../vendor";
  const { app } = placesIn(root, layout);
  for (const name of ["icons", "compiler"]) {
    cpSync(inject("tarballs")[name], join(root, `vendor/icon-contract-${name}.tgz`));
  }
  const packageManager = `${manager}@${MANAGERS[manager].version}`;
  write(app, {
    "package.json": {
      name: "web",
      version: "1.0.0",
      private: true,
      type: "module",
      ...(layout === "app" && { packageManager }),
      scripts: {
        build: "mkdir -p dist && cp server.js dist && node server.js > dist/index.html",
        test: "node server.js",
        start: "node dist/server.js",
      },
      dependencies: { react: "19.1.0", "react-dom": "19.1.0" },
      devDependencies: addTarballs(manager, layout)
        ? {}
        : {
            "@icon-contract/compiler": `file:${vendor}/icon-contract-compiler.tgz`,
            "@icon-contract/icons": `file:${vendor}/icon-contract-icons.tgz`,
          },
    },
    "server.js": SERVER,
    "logo.svg": logo(10),
  });
  write(root, {
    // Both are common, and either would keep the tarballs from a teammate.
    ".gitignore": "node_modules\ndist\n*.tgz\n.turbo\n.yarn\n.pnp.*\n",
    ".gitattributes": "* text eol=lf\n",
    ...(manager === "yarn" && { "yarn.lock": "" }),
  });
  if (layout === "app") return;
  const workspaces = ["apps/*", "packages/*"];
  write(root, {
    "package.json": {
      name: "acme",
      private: true,
      packageManager,
      ...(manager !== "pnpm" && { workspaces }),
    },
    "turbo.json": { tasks: { build: { dependsOn: ["^build"], outputs: ["dist/index.html"] } } },
    ...(manager === "pnpm" && { "pnpm-workspace.yaml": "packages:\n  - apps/*\n  - packages/*\n" }),
  });
}

/** A repository after `init`, an install, `add`, `release` and a commit. Tests share it, and clone it. */
export async function teamProject(manager: Manager, layout: Layout) {
  const places = placesIn(scratch(`${manager}-${layout}`), layout);
  await sharedFolder(places.root, async () => {
    writeProject(places.root, manager, layout);
    const program = `${MANAGERS[manager].run} icon-contract`;
    const folder = layout === "app" ? "icons" : "../../packages/icons";
    await sh(places.root, addTarballs(manager, layout) ?? `${manager} install`);
    await sh(places.app, `${program} init ${folder} --name @acme/icons --empty`);
    await sh(places.root, `${manager} install`);
    await sh(places.app, `${program} add acme-logo --svg logo.svg ${ABOUT}; ${program} release`);
    await sh(places.root, "git init -q; git add .; git commit -q --no-gpg-sign -m Icons");
  });
  return places;
}

/** A fresh clone, with nothing installed or built. */
export async function clone(manager: Manager, layout: Layout, name: string) {
  const { root } = await teamProject(manager, layout);
  await sh(root, `git clone -q . ../${manager}-${layout}-${name}`);
  return placesIn(`${root}-${name}`, layout);
}
