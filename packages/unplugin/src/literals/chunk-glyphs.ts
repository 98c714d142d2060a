import { createHash } from "node:crypto";
import { readGlyphs, type Glyphs } from "../contract/read-glyphs.js";
import { pathLiteral } from "../contract/run-time-files.js";
import type { NamedIcons } from "./find-literals.js";

// Rollup and Rolldown give a module that two routes share a chunk of its own, so eager modules
// would add a file for nearly every icon. Instead a module calls a function for each of its icons,
// and each chunk ends with the functions that it calls.

const PENDING = "__iconPending";
const PENDING_CALL = new RegExp(String.raw`\b${PENDING}(_([\da-f]{8})_(\w+))`, "g");

const folders = new Map<string, string>();
const keys = new Map<string, string>();

/** Tells copies of a contract apart, and is the same on every machine. */
function keyOf(folder: string, revision: string): string {
  const key = keys.get(revision) ?? createHash("sha256").update(revision).digest("hex").slice(0, 8);
  keys.set(revision, key);
  folders.set(key, folder);
  return key;
}

/**
 * The first of `nameAt(0)`, `nameAt(1)` and so on that `code` does not hold. A library that was
 * built with this plugin brings names of the same kind.
 */
function unusedName(code: string, nameAt: (index: number) => string): string {
  let index = 0;
  while (code.includes(nameAt(index))) index++;
  return nameAt(index);
}

/** The statements that put a file's icons in the cache, once `fillChunk` has seen its chunk. */
export function glyphCalls(icons: readonly NamedIcons[], code: string, file: string): string {
  const prefix = unusedName(code, (index) => `__iconSet${index}_`);
  const statements = icons.flatMap(({ folder, glyphs, names }, index) => {
    const setter = prefix + index;
    const key = keyOf(folder, glyphs.revision);
    return [
      `import { setGlyphState as ${setter} } from ${pathLiteral(glyphs.files.setGlyphState, file)};`,
      ...names.map((name) => `${PENDING}_${key}_${name.replaceAll("-", "_")}(${setter});`),
    ];
  });
  return statements.join("");
}

/**
 * A chunk with the functions that it calls. No code moves, so its source map holds: the functions
 * are hoisted from the end, and each call gets a name of the length that it had.
 */
export function fillChunk(chunk: string): string | undefined {
  if (!chunk.includes(PENDING)) return undefined;
  const prefix = unusedName(chunk, (index) => `__icon${String(index).padStart(7, "0")}`);
  const functions = new Map<string, string>();
  const read = new Map<string, Glyphs>();
  const code = chunk.replace(PENDING_CALL, (call, suffix: string, key: string, word: string) => {
    const folder = folders.get(key);
    if (!folder) return call;
    const identifier = prefix + suffix;
    if (functions.has(identifier)) return identifier;
    const name = word.replaceAll("_", "-");
    const glyphs = read.get(folder) ?? readGlyphs(folder);
    read.set(folder, glyphs);
    const glyph = glyphs.data[name];
    // In watch mode, a name may have left the contract since its module was transformed.
    const body = glyph ? `set(${JSON.stringify(name)}, ${JSON.stringify(glyph)});` : "";
    functions.set(identifier, `\nfunction ${identifier}(set) { ${body} }`);
    return identifier;
  });
  return code + [...functions.values()].join("");
}
