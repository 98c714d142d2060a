import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { ElementType } from "react";
import { installProject, packPackages } from "../../tests/support/pack.js";
import { timeCommand } from "../setup/team-app.js";
import { writeFiles } from "../setup/write-files.js";

export const PROVIDERS = ["lucide-react", "@tabler/icons-react", "@mui/icons-material"] as const;
const OTHERS = [
  "react",
  "react-dom",
  "vite",
  "@iconify/react",
  "@mui/material",
  "@emotion/react",
  "@emotion/styled",
];

/** An app with our packages and the providers, and beside it a clone that has no provider. */
export async function installStoredApps(app: string, clone: string): Promise<void> {
  const { icons, compiler, unplugin } = await packPackages(join(app, "vendor"));
  const ours = {
    "@icon-contract/icons": icons,
    "@icon-contract/compiler": compiler,
    "@icon-contract/unplugin": unplugin,
  };
  const modules = new URL("../../node_modules/", import.meta.url);
  const versions = (names: readonly string[]): Record<string, string> =>
    Object.fromEntries(
      names.map((name) => [
        name,
        JSON.parse(readFileSync(new URL(`${name}/package.json`, modules), "utf8")).version,
      ]),
    );
  await installProject(app, { dependencies: { ...ours, ...versions([...PROVIDERS, ...OTHERS]) } });
  await installProject(clone, { dependencies: { ...ours, ...versions(["react", "react-dom"]) } });
  mkdirSync(join(app, "node_modules/@acme"));
  symlinkSync(join(app, "icons"), join(app, "node_modules/@acme/icons"), "junction");
}

export interface ImportSample {
  import: number;
  build: number;
  names: number;
}

/** The seconds of an import into an empty contract, and of the first build of what it commits. */
export async function timeImport(
  app: string,
  clone: string,
  provider: string,
): Promise<ImportSample> {
  const manifest = readFileSync(join(app, "package.json"), "utf8");
  for (const folder of [app, clone])
    rmSync(join(folder, "icons"), { recursive: true, force: true });
  await timeCommand(app, "init", "icons", "--name", "@acme/icons", "--empty");
  const seconds = await timeCommand(app, "import", provider);

  cpSync(join(app, "icons"), join(clone, "icons"), {
    recursive: true,
    filter: (path) => !/[\\/]icons[\\/](dist|node_modules)$/.test(path),
  });
  const build = await timeCommand(clone, "build", "--contract", "icons");
  writeFiles(app, { "package.json": manifest });
  const { icons } = JSON.parse(readFileSync(join(clone, "icons/dist/contract.json"), "utf8"));
  return { import: seconds, build, names: icons.length };
}

/** How many of Lucide's spellings give the elements that Lucide draws for them. */
export function countSameSpellings(app: string): { same: number; all: number } {
  const require = createRequire(join(app, "package.json"));
  const { createElement }: typeof import("react") = require("react");
  const { renderToStaticMarkup }: typeof import("react-dom/server") = require("react-dom/server");
  const { Icon, parseIconName } = require("@acme/icons");
  const lucide = require("lucide-react");
  const glyphs = new Set(Object.values(lucide.icons));
  const loaders = readFileSync(
    require.resolve("lucide-react/dist/esm/dynamicIconImports.mjs"),
    "utf8",
  );
  const pascal = (id: string): string =>
    id.replace(/(?:^|-)(.)/g, (_, it: string) => it.toUpperCase());
  const spellings = [
    ...Object.entries(lucide).filter(([, value]) => glyphs.has(value)),
    ...[...loaders.matchAll(/"([\w-]+)": \(\) => import\('.\/icons\/([\w-]+)/g)].flatMap(
      ([, id, file = ""]) => [`${id}`, `lucide:${id}`].map((it) => [it, lucide[pascal(file)]]),
    ),
  ];
  // <Icon> keeps its shapes from being an event's target, which changes no pixel.
  const shapes = (component: ElementType, props: object): string =>
    renderToStaticMarkup(createElement(component, props)).replace(
      /^<svg[^>]*>| pointer-events="none"/g,
      "",
    );
  const same = spellings.filter(([spelling, component]) => {
    const name = parseIconName(spelling);
    return name && shapes(Icon, { name }) === shapes(component, {});
  });
  return { same: same.length, all: spellings.length };
}
