import type { OutputFiles } from "./output-files.js";

/**
 * A module of constants that the run time imports, for ES modules and CommonJS, with its
 * declarations. `path` has no extension, and each value is a JavaScript expression.
 */
export function dataModule(
  path: string,
  constants: Record<string, string>,
  declarations: string,
): OutputFiles {
  const code = (declare: string): string =>
    Object.entries(constants)
      .map(([name, value]) => `${declare}${name} = ${value};\n`)
      .join("");
  return [
    [`dist/esm/${path}.js`, code("export const ")],
    [`dist/esm/${path}.d.ts`, declarations],
    [`dist/cjs/${path}.js`, `"use strict";\n${code("exports.")}`],
    [`dist/cjs/${path}.d.ts`, declarations],
  ];
}
