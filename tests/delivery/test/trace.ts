import { readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { basename, dirname, join } from "node:path";

function positionOf(text, wanted) {
  const lines = text.slice(0, text.indexOf(wanted)).split("\n");
  return [lines.length - 1, lines.at(-1).length];
}

/** Where a script's source map leads from the string `wanted`, and where the source has it. */
export function traceString(folder, { file, code }, sourceFile, wanted) {
  const [, mapName] = [...code.matchAll(/sourceMappingURL=(\S+)/g)].at(-1);
  const map = JSON.parse(readFileSync(join(folder, dirname(file), mapName), "utf8"));
  const entry = new SourceMap(map).findEntry(...positionOf(code, wanted));
  const [line, column] = positionOf(readFileSync(sourceFile, "utf8"), wanted);
  return {
    found: [basename(entry.originalSource), entry.originalLine, entry.originalColumn],
    // The mapping starts at the quote.
    expected: [basename(sourceFile), line, column - 1],
  };
}
