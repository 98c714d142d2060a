import { MagicString, type SourceMap } from "magic-string";
import { pathLiteral } from "../contract/run-time-files.js";
import type { FileLiterals } from "./find-literals.js";

export interface Transformed {
  code: string;
  map: SourceMap | null;
}

/** One eager module per name, which the bundler places as it would a provider's icon. */
export function eagerImports(
  { icons, isCommonJs }: Pick<FileLiterals, "icons" | "isCommonJs">,
  file: string,
): string {
  return icons
    .flatMap(({ names, specifier, glyphs: { files } }) =>
      names.flatMap((name) => {
        if (specifier) return JSON.stringify(`${specifier}/eager/${name}`);
        return files.eager ? pathLiteral(files.eager.replace(/\*(?=[^*]*$)/, name), file) : [];
      }),
    )
    .map((literal) => (isCommonJs ? `require(${literal});` : `import ${literal};`))
    .join("");
}

/** Adds no line, so that line numbers hold even where a source map is dropped. */
export function insertStatements(
  code: string,
  file: string,
  offset: number,
  statements: string,
  needsMap: boolean,
): Transformed {
  // The semicolon ends a directive that has none.
  const edited = new MagicString(code).appendLeft(offset, `;${statements}`);
  const options = { source: file, includeContent: true, hires: "boundary" } as const;
  return { code: edited.toString(), map: needsMap ? edited.generateMap(options) : null };
}
