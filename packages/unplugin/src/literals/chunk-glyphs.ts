import { createHash } from "node:crypto";
import { readGlyphs, type Glyphs } from "../contract/read-glyphs.js";
import { importGlyphSetter } from "../contract/run-time-files.js";
import type { FileLiterals } from "./find-literals.js";

// Rollup and Rolldown give a module that two routes share a chunk of its own, so eager modules
// would add a file for nearly every icon. Instead a module calls a function for each of its icons,
// and each chunk ends with the functions that it calls.

const SETTER = "__iconContractSet";
const GLYPH_FUNCTION = /\b__iconContract_([\da-f]{8})_(\w+)/g;

const folders = new Map<string, string>();
const keys = new Map<string, string>();

/** Tells copies of a contract apart, and is the same on every machine. */
function keyOf(folder: string, revision: string): string {
  const key = keys.get(revision) ?? createHash("sha256").update(revision).digest("hex").slice(0, 8);
  keys.set(revision, key);
  folders.set(key, folder);
  return key;
}

export function glyphCalls({ folder, revision, names }: FileLiterals): string {
  const key = keyOf(folder, revision);
  const calls = names.map(
    (name) => `__iconContract_${key}_${name.replaceAll("-", "_")}(${SETTER});`,
  );
  return importGlyphSetter(folder, SETTER) + calls.join("");
}

/** The functions that a chunk calls. They are hoisted, so they can follow it and move no code. */
export function glyphFunctions(chunk: string): string {
  const functions = new Map<string, string>();
  const read = new Map<string, Glyphs>();
  for (const [identifier, key = "", word = ""] of chunk.matchAll(GLYPH_FUNCTION)) {
    const folder = folders.get(key);
    if (!folder || functions.has(identifier)) continue;
    const name = word.replaceAll("_", "-");
    const glyphs = read.get(folder) ?? readGlyphs(folder);
    read.set(folder, glyphs);
    const glyph = glyphs.data[name];
    // In watch mode, a name may have left the contract since its module was transformed.
    const body = glyph ? `set(${JSON.stringify(name)}, ${JSON.stringify(glyph)});` : "";
    functions.set(identifier, `\nfunction ${identifier}(set) { ${body} }`);
  }
  return [...functions.values()].join("");
}
