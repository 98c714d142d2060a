import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { startServer, writePage } from "../consumers/test/serve.js";
import { binPath, run } from "../support/run.js";
import { app, build, newFolder, scriptsIn, usePages } from "./test/app.js";

const { open, visit } = usePages();

/** Each drawing has a colour of its own, which tells whose it is. */
const COLORS = {
  icons: { logo: "#a10001", seal: "#a10002" },
  brand: { logo: "#b20001", seal: "#b20002" },
  pictures: { logo: "#c30001", seal: "#c30002" },
};
const COLOR = /#[abc][123]000\d/g;
const BRANDED = [COLORS.brand.logo, COLORS.brand.seal, COLORS.pictures.logo];
const alias = { "@acme/icons": "@acme/brand" };

let root;

function write(file, text) {
  mkdirSync(dirname(join(root, file)), { recursive: true });
  writeFileSync(join(root, file), text);
}

beforeAll(async () => {
  root = newFolder();
  cpSync(join(app, "company"), root, { recursive: true });
  mkdirSync(join(root, "node_modules/@acme"), { recursive: true });
  write("package.json", '{ "private": true, "type": "module" }');
  const command = (...args) => run(binPath(app, "icon-contract"), args, { cwd: root });
  for (const [folder, colors] of Object.entries(COLORS)) {
    for (const [name, color] of Object.entries(colors)) {
      write(
        `art/${folder}/${name}.svg`,
        `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 20"><path d="M0 0h9v9z" fill="${color}"/><path d="M9 9h9v9z" fill="red"/></svg>`,
      );
    }
    await command("init", folder, `--name=@acme/${folder}`, "--empty");
    await run(binPath(app, "icon-contract"), ["import", `../art/${folder}`], {
      cwd: join(root, folder),
    });
    symlinkSync(join(root, folder), join(root, "node_modules/@acme", folder), "junction");
  }
});

const colorsOf = (texts) => texts.join().match(COLOR);

test.each(["vite", "vite-oldest", "webpack", "rspack", "rollup", "esbuild"])(
  "%s bundles names behind a team's components, from two contracts, one of them an alias",
  async (bundler) => {
    const folder = await build(bundler, { alias, options: { delivery: "pack" } }, root);
    const { page, problems } = await open(folder, { strict: false });
    expect(colorsOf(await page.evaluate(() => firstCommit))).toEqual(BRANDED);
    expect(problems).toEqual([]);

    const scripts = scriptsIn(folder);
    expect(colorsOf(scripts.map(({ code }) => code))).not.toContain(COLORS.icons.logo);
    // The entry and the pack hold the brand's logo, and no module of its own does.
    expect(scripts.filter(({ code }) => code.includes(COLORS.brand.logo))).toHaveLength(2);
  },
);

test("Vite's dev server answers the endpoint from the aliased contract, and is quiet under the React Compiler", async () => {
  writePage(root, { script: "/src/main.jsx" });
  write(
    "vite.config.js",
    `import iconContract from "@icon-contract/unplugin/vite";
    import babel from "@rolldown/plugin-babel";
    import react, { reactCompilerPreset } from "@vitejs/plugin-react";
    import { appendFileSync } from "node:fs";
    import { createLogger } from "vite";
    const warn = (text) => appendFileSync(${JSON.stringify(join(root, "warnings.txt"))}, text);
    export default {
      customLogger: { ...createLogger(), warn, warnOnce: warn },
      resolve: { alias: ${JSON.stringify(alias)} },
      plugins: [
        react(),
        babel({ presets: [reactCompilerPreset()] }),
        iconContract({ package: "@acme/icons", delivery: { endpoint: "/icons" } }),
      ],
    };`,
  );
  write("warnings.txt", "");
  const server = await startServer(app, "vite", [root, "--host=127.0.0.1", "--port=0"]);
  onTestFinished(server.close);
  const { page, problems } = await visit(server.url);
  expect(colorsOf(await page.evaluate(() => firstCommit))).toEqual(BRANDED.slice(0, 2));
  expect(problems).toEqual([]);
  expect(readFileSync(join(root, "warnings.txt"), "utf8")).toBe("");

  const { revision } = JSON.parse(readFileSync(join(root, "brand/dist/glyphs.json"), "utf8"));
  const answer = await fetch(`${server.url}icons?v=${revision}&i=0`);
  expect(colorsOf([await answer.text()])).toEqual([COLORS.brand.logo]);
});

test("`next build <folder>` takes the contracts of the app in that folder", async () => {
  write("app/page.jsx", 'export { default } from "../src/page.jsx";');
  write("app/layout.jsx", "export default ({ children }) => <html><body>{children}</body></html>;");
  write(
    "next.config.js",
    `import withIconContract from "@icon-contract/unplugin/next";
    const turbopack = { root: ${JSON.stringify(app)}, resolveAlias: ${JSON.stringify(alias)} };
    export default withIconContract({ turbopack, typescript: { ignoreBuildErrors: true } }, { delivery: "pack" });`,
  );
  await run(binPath(app, "next"), ["build", relative(app, root)], { cwd: app });
  const colors = scriptsIn(join(root, ".next/static")).flatMap(({ code }) => [
    [...new Set(colorsOf([code]))].sort().join(" "),
  ]);
  expect(colors.filter(Boolean).sort()).toEqual(
    [BRANDED, Object.values(COLORS.brand), Object.values(COLORS.pictures)]
      .map((it) => it.join(" "))
      .sort(),
  );
});

test.each([
  ["the plugin", { options: { delivery: "pack" } }],
  ["the manual's setting", { worker: { format: "es" } }],
])("the oldest Vite builds a worker that imports Icon, with %s", async (_, settings) => {
  const folder = await build("vite-oldest", { source: "./worker/main.js", ...settings });
  const { page } = await open(folder, { strict: false, realTime: true });
  expect(await page.evaluate(() => firstCommit)).toEqual([
    expect.stringMatching(/function|object/),
    "add",
  ]);
});
