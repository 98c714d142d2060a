import { createHash } from "node:crypto";
import type { Contract } from "../model/contract.js";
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

/** A menu keeps to its own modules, whatever the contract's size. */
const MENU_SIZE = 32;
/** On a slow link, the modules of an eighth of the names take about as long as the whole pack. */
const PACK_SHARE = 8;

/**
 * One import-free module per icon, their loaders in the order of `iconNames`, and how many may be
 * wanted at once before the pack is taken instead.
 */
export function lazyModules({ icons }: Contract): OutputFiles {
  const mostModules = Math.max(MENU_SIZE, Math.floor(icons.length / PACK_SHARE));
  const loaders = icons.map(({ name }) => `  () => import("./${glyphPath(name)}"),\n`);
  return [
    ...icons.map((icon): OutputFiles[number] => [
      `dist/esm/generated/${glyphPath(icon.name)}`,
      `export default${glyphData(icon)}\n`,
    ]),
    [
      "dist/esm/generated/loaders.js",
      `export const loaders = [\n${loaders.join("")}];\nexport const mostModules = ${mostModules};\n`,
    ],
    [
      "dist/esm/generated/loaders.d.ts",
      "export const loaders: readonly (() => Promise<{ default?: unknown } | undefined>)[];\nexport const mostModules: number;\n",
    ],
  ];
}
