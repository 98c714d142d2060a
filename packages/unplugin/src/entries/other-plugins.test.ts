import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { afterAll, expect, it } from "vitest";
import esbuildPlugin from "./esbuild.js";
import vitePlugin from "./vite.js";

const CONTRACT = "@icon-contract/icons";
const require = createRequire(import.meta.url);
const installed = dirname(require.resolve(`${CONTRACT}/package.json`));
const { glyphs } = require(`${CONTRACT}/glyphs.json`);

const root = realpathSync(mkdtempSync(join(tmpdir(), "icon-contract-plugins-")));
afterAll(() => rmSync(root, { recursive: true }));
mkdirSync(join(root, "node_modules/@icon-contract"), { recursive: true });
symlinkSync(installed, join(root, "node_modules", CONTRACT), "junction");

function write(file, code) {
  writeFileSync(join(root, file), code);
  return join(root, file);
}

const using = (name) => `import { preload } from "${CONTRACT}"; preload("${name}");`;
const copies = (code, name) => code.split(glyphs[name][0][0]).length - 1;
const external = ["react", "react/jsx-runtime"];

async function esbuildFiles(entry, plugins, options = {}) {
  const { outputFiles, warnings } = await esbuild.build({
    ...{ absWorkingDir: root, entryPoints: { main: entry }, outdir: "out", write: false, external },
    ...{ bundle: true, format: "esm", splitting: true, logLevel: "silent", plugins, ...options },
  });
  const main = outputFiles.find(({ path }) => path.endsWith("main.js")).text;
  return { main, count: outputFiles.length, warnings: warnings.map(({ text }) => text) };
}

async function viteEntry(entry, plugins, alias = {}) {
  const warnings = [];
  const warn = (text) => warnings.push(text);
  const [{ output }] = await vite.build({
    ...{ root, configFile: false, plugins, resolve: { alias }, logLevel: "warn" },
    customLogger: { ...vite.createLogger("silent"), warn },
    build: {
      ...{ write: false, minify: false, lib: { entry, formats: ["es"] } },
      rolldownOptions: {
        external,
        output: { codeSplitting: false },
        checks: { pluginTimings: false },
      },
    },
  });
  return { code: output[0].code, warnings };
}

const other = {
  name: "other",
  setup: (build) =>
    build.onLoad({ filter: /\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace("BEFORE", "AFTER"),
    })),
};

it.each([
  ["first", (ours) => [ours, other]],
  ["last", (ours) => [other, ours]],
])("runs %s beside an esbuild plugin that loads every file", async (_, order) => {
  const entry = write("both.js", `${using("add")} console.log("BEFORE");`);
  const { main, count } = await esbuildFiles(entry, order(esbuildPlugin({ delivery: "pack" })));
  expect(main).toContain("AFTER");
  expect([copies(main, "add"), copies(main, "user")]).toEqual([1, 0]);
  expect(count).toBeLessThan(5);
});

it("gives esbuild one copy of the glyphs where it does not split", async () => {
  const entry = write("single.js", using("add"));
  const { main } = await esbuildFiles(entry, [esbuildPlugin()], { splitting: false });
  expect(copies(main, "user")).toBe(1);
});

it("reports a file that is too deep to read, and bundles the icons of the others", async () => {
  write("deep.js", `${using("user")} console.log(${Array(5000).fill("x").join(" + ")});`);
  const entry = write("shallow.js", `import "./deep.js"; ${using("add")}`);
  const { main, warnings } = await esbuildFiles(entry, [esbuildPlugin({ delivery: "pack" })]);
  expect(warnings).toEqual([expect.stringMatching(/nested too deeply.*deep\.js are fetched/)]);
  expect(copies(main, "add")).toBe(1);
});

it("declares each function once in an app whose library was built with the plugin", async () => {
  const plugin = () => vitePlugin({ delivery: "pack" });
  write("library.js", (await viteEntry(write("source.js", using("add")), [plugin()])).code);
  const entry = write("app.js", `import "./library.js"; ${using("add")}`);
  const { code } = await viteEntry(entry, [plugin(), plugin()]);
  const declared = code.match(/(?<=function )__icon[\w$]+/g);
  const called = code.match(/(?<!function )__icon[\w$]+(?=\()/g);
  expect(declared).toHaveLength(2);
  expect([...new Set(called)].sort()).toEqual(declared.sort());
});

it("warns of an alias that it cannot see through", async () => {
  const shim = write("shim.js", "export const preload = console.log;");
  const { warnings } = await viteEntry(
    write("aliased.js", using("add")),
    [vitePlugin({ delivery: "pack" })],
    { [CONTRACT]: shim },
  );
  expect(warnings).toEqual([expect.stringContaining("which is not a contract package")]);
});

it("works with a contract from before `./bundler` was declared", async () => {
  const older = join(root, "node_modules/older");
  const manifest = JSON.parse(readFileSync(join(installed, "package.json"), "utf8"));
  const exports = Object.entries(manifest.exports).filter(([entry]) => !entry.includes("bundler"));
  const filter = (path) => !/bundler\.js$|dist.(cjs|svg)|generated.eager/.test(path);
  cpSync(join(installed, "dist"), join(older, "dist"), { recursive: true, filter });
  write(
    "node_modules/older/package.json",
    JSON.stringify({ ...manifest, name: "older", exports: Object.fromEntries(exports) }),
  );

  const entry = write("older.js", using("add").replace(CONTRACT, "older"));
  const { code } = await viteEntry(entry, [vitePlugin({ package: "older", delivery: "pack" })]);
  // Each is in the pack, and the literal is bundled too.
  expect([copies(code, "add"), copies(code, "user")]).toEqual([2, 1]);
});
