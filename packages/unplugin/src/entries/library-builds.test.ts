import { fileURLToPath } from "node:url";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { expect, it } from "vitest";
import esbuildPlugin from "./esbuild.js";
import vitePlugin from "./vite.js";

const entry = fileURLToPath(new URL("test/library.js", import.meta.url));
const external = ["@icon-contract/icons", "react"];

const builders = {
  async esbuild(plugins) {
    const options = { entryPoints: [entry], bundle: true, format: "esm", write: false };
    return (await esbuild.build({ ...options, external, plugins })).outputFiles[0].text;
  },
  async vite(plugins) {
    const build = { lib: { entry, formats: ["es"] }, write: false, rolldownOptions: { external } };
    const [{ output }] = await vite.build({ configFile: false, logLevel: "error", plugins, build });
    return output[0].code;
  },
};

it.each([
  ["esbuild", esbuildPlugin],
  ["vite", vitePlugin],
])("%s leaves a library's names for the app's build to find", async (name, plugin) => {
  const built = await builders[name]([plugin()]);
  expect(built).toContain('"add"');
  expect(built).toBe(await builders[name]([]));
});
