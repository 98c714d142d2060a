import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { installProject, packPackages, type Tarballs } from "../../../tests/support/pack.js";
import { run } from "../../../tests/support/run.js";
import manifest from "../package.json" with { type: "json" };
import { createProject, writeFiles } from "./project.js";

const MINUTES = 60_000;
const { devDependencies: versions } = manifest;
const before = 'import { Delete24Filled } from "@fluentui/react-icons";\n<Delete24Filled />;\n';
const after =
  'import { Icon } from "@icon-contract/icons";\n<Icon name="delete" size={24} variant="filled" />;\n';

const configs = {
  "eslint.config.mjs": `
    import iconContract from "@icon-contract/eslint-plugin";
    export default [iconContract.configs.recommended];`,
  "eslint.config.cjs": `
    const { defineConfig } = require("eslint/config");
    module.exports = defineConfig(
      { files: ["**/*.tsx"], languageOptions: { parser: require("@typescript-eslint/parser") } },
      {
        plugins: { "icon-contract": require("@icon-contract/eslint-plugin") },
        extends: ["icon-contract/recommended"],
      },
    );`,
};

let tarballs: Tarballs;
beforeAll(async () => {
  tarballs = await packPackages(createProject({}));
}, 10 * MINUTES);

describe.each([
  ["9", versions["eslint-9"], versions.typescript],
  ["10", versions.eslint, "~6.0"],
])("installed beside ESLint %s", (major, eslint, typescript) => {
  const cwd = createProject(configs);
  const node = (...args: string[]) => run(process.execPath, args, { cwd });
  const lint = (...args: string[]) => node("node_modules/eslint/bin/eslint.js", ...args);

  beforeAll(async () => {
    await installProject(cwd, {
      dependencies: {
        "@icon-contract/eslint-plugin": tarballs.eslintPlugin,
        "@icon-contract/icons": tarballs.icons,
        "@typescript-eslint/parser": versions["@typescript-eslint/parser"],
        eslint,
        typescript,
      },
    });
    expect((await lint("--version")).stdout).toMatch(`v${major}.`);
  }, 10 * MINUTES);

  it.each([
    ["eslint.config.mjs", ["a.js", "a.jsx"]],
    ["eslint.config.cjs", ["a.js", "a.jsx", "a.tsx"]],
  ])("migrates with %s", async (config, files) => {
    const folder = config.slice(-3);
    writeFiles(join(cwd, folder), Object.fromEntries(files.map((file) => [file, before])));
    await lint("--config", config, "--fix", folder);
    for (const file of files) expect(readFileSync(join(cwd, folder, file), "utf8")).toBe(after);
  });

  it.each([
    'require("@icon-contract/eslint-plugin")',
    '(await import("@icon-contract/eslint-plugin")).default',
  ])("links each rule to a page that ships, through %s", async (load) => {
    const { stdout } = await node(
      "--eval",
      `(async () => console.log(Object.values(${load}.rules).map((r) => r.meta.docs.url).join(" ")))()`,
    );
    const pages = stdout.trim().split(" ");
    expect(pages.map((url) => existsSync(new URL(url)))).toEqual([true, true, true]);
  });

  // ESLint 10 reads no .eslintrc.
  it.each(major === "9" ? ["recommended", "legacy-recommended"] : [])(
    "migrates with an .eslintrc that extends %s",
    async (name) => {
      const config = {
        root: true,
        extends: [`plugin:@icon-contract/${name}`],
        parserOptions: { ecmaVersion: 2022, sourceType: "module" },
      };
      writeFiles(join(cwd, name), { ".eslintrc.json": JSON.stringify(config), "a.js": before });
      const env = { ESLINT_USE_FLAT_CONFIG: "false" };
      await run(process.execPath, ["node_modules/eslint/bin/eslint.js", "--fix", name], {
        cwd,
        env,
      });
      expect(readFileSync(join(cwd, name, "a.js"), "utf8")).toBe(after);
    },
  );

  it("runs icon-audit", async () => {
    writeFiles(cwd, { "audit/a.tsx": after });
    const bin = join(cwd, "node_modules/.bin/icon-audit");
    const { stdout } = await run(bin, ["audit", "--check"], { cwd });
    expect(stdout).toMatch(/delete +1 +audit\/a.tsx:2:12/);
  });
});

it(
  "audits with no ESLint, and beside TypeScript 7, which checks the icons package's types",
  { timeout: 10 * MINUTES },
  async () => {
    const compilerOptions = { strict: true, noEmit: true, module: "preserve", jsx: "react-jsx" };
    const cwd = createProject({
      "tsconfig.json": JSON.stringify({ compilerOptions, include: ["src"] }),
      "src/a.tsx": `import { Icon, iconComponent, type IconComponent } from "@icon-contract/icons";
      export const Add: IconComponent = iconComponent("add", { size: 24 });
      export const wrong = <Icon name="ad" />;`,
    });
    await installProject(cwd, {
      dependencies: {
        "@icon-contract/eslint-plugin": tarballs.eslintPlugin,
        "@icon-contract/icons": tarballs.icons,
        "@types/react": versions["@types/react"],
        typescript: "^7.0.0",
      },
      // It refuses a peer dependency that does not fit, where pnpm only warns.
      packageManager: "npm",
    });
    const bin = (name: string, ...args: string[]) =>
      run(join(cwd, "node_modules/.bin", name), args, { cwd });
    expect(existsSync(join(cwd, "node_modules/eslint"))).toBe(false);
    expect((await bin("tsc", "--version")).stdout).toMatch(/^Version 7\./);
    const errors = await bin("tsc").catch(({ message }) => message.match(/^\S+ error TS\d+/gm));
    expect(errors).toEqual([expect.stringMatching(/^src\/a.tsx\(3,/)]);
    await expect(bin("icon-audit", "src", "--check")).rejects.toThrow(
      "check failed: 1 unknown name.",
    );
  },
);

it("installs beside ESLint 8, and migrates with it", { timeout: 10 * MINUTES }, async () => {
  const config = {
    root: true,
    extends: ["plugin:@icon-contract/legacy-recommended"],
    parserOptions: { ecmaVersion: 2022, sourceType: "module" },
  };
  const cwd = createProject({
    ".eslintrc.json": JSON.stringify(config),
    "a.js": before,
    "b.js": after.replace("delete", "delte"),
  });
  await installProject(cwd, {
    dependencies: {
      "@icon-contract/eslint-plugin": tarballs.eslintPlugin,
      "@icon-contract/icons": tarballs.icons,
      eslint: "8.57.1",
    },
    packageManager: "npm",
  });
  await expect(run(join(cwd, "node_modules/.bin/eslint"), ["--fix", "."], { cwd })).rejects.toThrow(
    'Did you mean "delete"?',
  );
  expect(readFileSync(join(cwd, "a.js"), "utf8")).toBe(after);
});
