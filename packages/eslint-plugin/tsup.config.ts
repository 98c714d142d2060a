import { defineConfig } from "tsup";

export default defineConfig([
  {
    entry: ["src/index.ts"],
    format: ["esm", "cjs"],
    target: "node20",
    dts: true,
    // `require()` gives the plugin itself. tsup only rewrites the export when it splits.
    cjsInterop: true,
    splitting: true,
    shims: true,
  },
  // A bundle of its own, so that the command starts without loading ESLint or TypeScript.
  { entry: { "icon-audit": "src/audit/main.ts" }, format: "esm", target: "node20" },
]);
