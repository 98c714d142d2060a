import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "vite";
import { iconNames } from "@icon-contract/icons/contract";
import { glyphPath } from "../../../packages/icons/compiler/emit/lazy-modules.js";

async function buildPage(outDir, react) {
  const { output } = await build({
    configFile: false,
    logLevel: "error",
    root: fileURLToPath(new URL(".", import.meta.url)),
    // React's development build, so that its warnings fail tests and StrictMode does its doubling.
    define: { "process.env.NODE_ENV": '"development"' },
    resolve: {
      alias: react === 18 ? { react: "react-18", "react-dom": "react-dom-18" } : {},
      dedupe: ["react", "react-dom", "react-18", "react-dom-18"],
    },
    build: {
      outDir,
      rolldownOptions: {
        input: fileURLToPath(new URL("page-kit.js", import.meta.url)),
        output: { entryFileNames: "kit.js", assetFileNames: "kit[extname]" },
      },
    },
  });
  const chunkOf = (name) =>
    output.find((chunk) => chunk.facadeModuleId?.endsWith(glyphPath(name))).fileName;
  const namesByPath = Object.fromEntries(iconNames.map((name) => [`/${chunkOf(name)}`, name]));
  writeFileSync(join(outDir, "chunks.json"), JSON.stringify(namesByPath));
}

/** Bundles the built package once per React version, as an app would. */
export async function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), "icon-pages-"));
  for (const react of [18, 19]) await buildPage(join(folder, String(react)), react);
  project.provide("pagesFolder", folder);
  return () => rmSync(folder, { recursive: true });
}
