import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { compileFunction } from "node:vm";
import { findPackage, nearestPackage } from "@icon-contract/project/find-package";
import { buildSync } from "esbuild";
import type { Inputs } from "./inputs.js";

const bundles = new Map<string, unknown>();

/** Loads a module as an app's bundler would. React stays the project's, which renders it. */
function bundle(specifier: string, from: string): unknown {
  const { outputFiles } = buildSync({
    entryPoints: [specifier],
    // The folder of a definition that is only being tried may not exist yet.
    absWorkingDir: nearestPackage(dirname(from)),
    bundle: true,
    write: false,
    format: "cjs",
    platform: "node",
    mainFields: ["module", "main"],
    jsx: "automatic",
    external: ["react", "react-dom"],
    loader: { ".js": "jsx", ".css": "empty", ".scss": "empty", ".less": "empty" },
    logLevel: "silent",
  });
  const module = { exports: {} };
  const body = compileFunction(outputFiles[0]?.text ?? "", ["require", "module", "exports"]);
  body(createRequire(from), module, module.exports);
  return module.exports;
}

/**
 * A module of the package `name`, as the file `from` imports it. Icon packages are made for
 * bundlers, and Node cannot `require` some: Phosphor's CommonJS entry is marked as an ES module,
 * and others have only an `import` entry, or import CSS.
 */
export function loadPackage(
  specifier: string,
  name: string,
  from: string,
  inputs?: Inputs,
): unknown {
  const require = createRequire(from);
  const folder = findPackage(name, dirname(from));
  const key = `${folder} ${specifier}`;
  if (!bundles.has(key)) {
    try {
      const file = require.resolve(specifier);
      inputs?.addPackage(name, file, file in require.cache);
      const exports: unknown = require(specifier);
      // CommonJS that is run as an ES module may also export nothing, without an error.
      if (typeof exports === "function" || Object.keys(Object(exports)).length > 0) return exports;
      if (!folder) return exports;
      throw new Error("it exports nothing");
    } catch (error) {
      if (!folder) throw error;
      try {
        bundles.set(key, bundle(specifier, from));
      } catch {
        throw error;
      }
    }
  }
  inputs?.addPackage(name, join(folder ?? "", "package.json"), true);
  return bundles.get(key);
}
