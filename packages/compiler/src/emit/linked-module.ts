import { dataModule } from "./data-module.js";
import type { OutputFiles } from "./output-files.js";

/** A `dataModule` whose constants use what it imports. `imports` has the names, by specifier. */
export function linkedModule(
  path: string,
  imports: Record<string, readonly string[]>,
  constants: Record<string, string>,
  declarations: string,
): OutputFiles {
  const header = (line: (names: string, from: string) => string): string =>
    Object.entries(imports)
      .map(([from, names]) => line(`{ ${names.join(", ")} }`, JSON.stringify(from)))
      .join("");
  const esm = header((names, from) => `import ${names} from ${from};\n`);
  const cjs = header((names, from) => `const ${names} = require(${from});\n`);
  return dataModule(path, constants, declarations).map(([file, text]) => {
    if (file === `dist/esm/${path}.js`) return [file, esm + text];
    return file === `dist/cjs/${path}.js`
      ? [file, text.replace("\n", () => `\n${cjs}`)]
      : [file, text];
  });
}
