import { execFileSync } from "node:child_process";
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build, type Options } from "tsup";

const SOURCES = ["icon-names.generated.ts", "src/**/*.{ts,tsx}", "!**/*.test*", "!**/test/**"];

// One output file per source file, so that an app that imports only the parser drops the rest whole.
const SHARED: Options = {
  config: false,
  bundle: false,
  silent: true,
  target: "es2022",
  platform: "neutral",
  outExtension: () => ({ js: ".js" }),
  // esbuild would keep to the folder that the process was in when it was imported.
  esbuildOptions: (options) => void (options.absWorkingDir = process.cwd()),
};

/** Builds `dist` from `src` and `generated` in the working directory. */
export async function packageDist(): Promise<void> {
  rmSync("dist", { recursive: true, force: true });

  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "-p", "tsconfig.build.json"], { stdio: "inherit" });
  cpSync("dist/esm", "dist/cjs", { recursive: true });
  writeFileSync("dist/cjs/package.json", '{ "type": "commonjs" }\n');

  await build({ ...SHARED, format: "esm", outDir: "dist/esm", entry: SOURCES });
  await build({
    ...SHARED,
    format: "cjs",
    outDir: "dist/cjs",
    entry: [...SOURCES, "generated/{all-glyphs,catalog-data}.js"],
  });

  // The glyph modules are copied, since reprinting would only make each of them larger.
  const assets = join("generated", "assets");
  cpSync("generated", "dist/esm/generated", {
    recursive: true,
    filter: (path) => path !== assets && !path.endsWith(".d.ts"),
  });
  cpSync(assets, "dist", { recursive: true });
}
