import { createHash } from "node:crypto";
import type { Contract } from "../contract.js";
import { glyphData } from "./glyph-data.js";
import type { OutputFiles } from "./output-files.js";

/**
 * Ad blockers refuse URLs with words like `fingerprint`, so the folder is a hash of the name, in
 * digits, which cannot spell anything. Every file is `glyph.js` because bundlers name chunks after
 * the file: a shared name compresses to nothing in the app's entry and makes icon chunks easy to
 * recognise.
 */
export function glyphPath(name: string): string {
  const hash = createHash("sha256").update(name).digest().readUIntBE(0, 6);
  return `glyphs/${String(hash).padStart(15, "0")}/glyph.js`;
}

/** One import-free module per icon, and the loaders, in the order of `iconNames`. */
export function lazyModules({ icons }: Contract): OutputFiles {
  const loaders = icons.map(({ name }) => `  () => import("./${glyphPath(name)}"),\n`);
  return [
    ...icons.map((icon): OutputFiles[number] => [
      `dist/esm/generated/${glyphPath(icon.name)}`,
      `export default${glyphData(icon)}\n`,
    ]),
    ["dist/esm/generated/loaders.js", `export const loaders = [\n${loaders.join("")}];\n`],
    [
      "dist/esm/generated/loaders.d.ts",
      "export const loaders: readonly (() => Promise<{ default?: unknown } | undefined>)[];\n",
    ],
  ];
}
