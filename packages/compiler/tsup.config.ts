import { defineConfig } from "tsup";

export default defineConfig({
  entry: ["src/main.ts", "src/index.ts"],
  format: "esm",
  target: "node20",
  dts: { entry: "src/index.ts" },
  // Each command loads only its own chunks.
  splitting: true,
  clean: true,
  silent: true,
});
