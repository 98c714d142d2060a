import { defineConfig } from "tsup";

const ENTRIES = ["vite", "webpack", "rspack", "rollup", "esbuild", "next"];
const entry = Object.fromEntries(ENTRIES.map((name) => [name, `src/entries/${name}.ts`]));

export default defineConfig({
  entry: { ...entry, "turbopack-loader": "src/bundlers/turbopack-loader.ts" },
  format: ["esm", "cjs"],
  target: "node20",
  dts: { entry },
  // `require()` gives the plugin itself. tsup only rewrites the export when it splits.
  cjsInterop: true,
  splitting: true,
  shims: true,
  clean: true,
});
