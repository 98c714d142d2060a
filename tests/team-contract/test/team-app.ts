import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inject } from "vitest";
import { exec } from "../../consumers/test/consumer.js";
import { pnpm } from "../../support/pack.js";
import { run, workspaceRoot, type Output } from "../../support/run.js";
import { sharedFolder } from "../../support/shared-folder.js";

export const MANAGERS = ["npm", "pnpm"] as const;
export type Manager = (typeof MANAGERS)[number];

export const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), "utf8"));

const CONSUMERS = join(workspaceRoot, "tests/consumers/projects");

const VERSIONS = {
  ...readJson(CONSUMERS, "app/package.json").dependencies,
  ...readJson(CONSUMERS, "next/package.json").dependencies,
  ...readJson(CONSUMERS, "my-app/package.json").devDependencies,
  "@typescript-eslint/parser": readJson(
    workspaceRoot,
    "node_modules/typescript-eslint/package.json",
  ).version,
};

const TOOLS = ["@types/react", "@typescript-eslint/parser", "eslint", "typescript", "vite"];

// Both apps run Vite. One also has Jest and the other Next.js, with the consumers' own sources.
const APPS = {
  npm: {
    tools: ["@testing-library/dom", "@testing-library/react", "jest", "jest-environment-jsdom"],
    sources: { "unit/checks.cjs": "app/unit/checks.cjs", "unit/jest": "app/unit/jest" },
  },
  pnpm: {
    tools: ["next"],
    sources: Object.fromEntries(
      ["layout.jsx", "reveal.jsx", "server", "names"].map((it) => [`app/${it}`, `next/app/${it}`]),
    ),
  },
};

const SHARED_SOURCES = {
  "sites/picker": "app/pages/picker",
  server: "app/server",
  types: "app/types",
};

export function manage(manager: Manager, app: string, args: string[]): Promise<Output> {
  return manager === "pnpm" ? pnpm(args, app) : run("npm", args, { cwd: app });
}

export function install(manager: Manager, app: string, ...args: string[]): Promise<Output> {
  const quiet = manager === "npm" ? ["--no-audit", "--no-fund"] : [];
  return manage(manager, app, ["install", "--prefer-offline", ...quiet, ...args]);
}

export function iconContract(app: string, ...args: string[]): Promise<Output> {
  return exec(app, "icon-contract", args);
}

function copySources(app: string, sources: Record<string, string>): void {
  cpSync(new URL("../project", import.meta.url), app, { recursive: true });
  for (const [to, from] of Object.entries(sources)) {
    cpSync(join(CONSUMERS, from), join(app, to), { recursive: true });
  }
  for (const entry of readdirSync(app, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const file = join(entry.parentPath, entry.name);
    writeFileSync(
      file,
      readFileSync(file, "utf8").replaceAll("@icon-contract/icons", "@acme/icons"),
    );
  }
}

async function create(manager: Manager, app: string): Promise<void> {
  const { tools, sources } = APPS[manager];
  const versions = (names: string[]) => Object.fromEntries(names.map((it) => [it, VERSIONS[it]]));
  const tarballs = inject("tarballs");
  const manifest = {
    name: "shop",
    private: true,
    type: "module",
    dependencies: versions(["react", "react-dom"]),
    devDependencies: {
      ...versions([...TOOLS, ...tools]),
      "@icon-contract/compiler": `file:${tarballs.compiler}`,
      "@icon-contract/eslint-plugin": `file:${tarballs.eslintPlugin}`,
      "@icon-contract/icons": `file:${tarballs.icons}`,
      "@icon-contract/unplugin": `file:${tarballs.unplugin}`,
    },
  };
  copySources(app, { ...SHARED_SOURCES, ...sources });
  writeFileSync(join(app, "package.json"), JSON.stringify(manifest, null, 2));
  writeFileSync(join(app, ".gitignore"), "node_modules\n");
  await install(manager, app);

  const npx = (...args: string[]) => run("npx", ["--no", "icon-contract", ...args], { cwd: app });
  await npx("init", "icons", "--name", "@acme/icons");
  await install(manager, app, ...(manager === "pnpm" ? ["--no-frozen-lockfile"] : []));
  const meaning = "Stand for Acme's own product.";
  await npx("add", "acme-logo", "--svg", "logo.svg", "--meaning", meaning, "--category", "shapes");
  await npx("release");

  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.com"];
  await run("git", ["init", "--quiet"], { cwd: app });
  await run("git", ["add", "."], { cwd: app });
  await run("git", [...author, "commit", "--no-gpg-sign", "--message=Own our icons"], { cwd: app });
}

/**
 * An app with our tarballs and no icon provider, after `init`, `add acme-logo`, `release` and a
 * commit. Test files share it, so none may change its contract.
 */
export function teamApp(manager: Manager): Promise<string> {
  const app = join(inject("consumersFolder"), `Acme's ${manager} shop`);
  return sharedFolder(app, () => create(manager, app));
}

/** A project with no contract yet, which borrows the packages that the npm app has installed. */
export async function newProject(name: string, without: string[] = []): Promise<string> {
  const installed = join(await teamApp("npm"), "node_modules");
  const project = join(inject("consumersFolder"), name);
  mkdirSync(join(project, "node_modules"), { recursive: true });
  writeFileSync(join(project, "package.json"), '{ "private": true }\n');
  cpSync(new URL("../project/logo.svg", import.meta.url), join(project, "logo.svg"));
  for (const entry of [".bin", "@icon-contract", "react", "react-dom"]) {
    if (!without.includes(entry))
      symlinkSync(join(installed, entry), join(project, "node_modules", entry));
  }
  return project;
}
