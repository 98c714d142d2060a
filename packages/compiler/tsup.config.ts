import { cpSync, rmSync } from "node:fs";
import { defineConfig } from "tsup";

// Not `clean`, since the two builds run at once and would delete each other's files.
rmSync(new URL("dist", import.meta.url), { recursive: true, force: true });

// The gallery ships as source, because it is bundled together with each team's own contract.
cpSync(
  new URL("../../apps/gallery/src", import.meta.url),
  new URL("dist/gallery", import.meta.url),
  {
    recursive: true,
  },
);

export default defineConfig([
  // Split, so that each command loads only its own chunks.
  { entry: ["src/main.ts"], format: "esm", target: "node20", splitting: true, silent: true },
  // The types of definitions, for contracts of either module format.
  {
    entry: ["src/index.ts"],
    format: ["esm", "cjs"],
    dts: true,
    silent: true,
  },
]);
