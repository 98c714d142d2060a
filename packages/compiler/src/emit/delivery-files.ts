import { createHash } from "node:crypto";
import type { Contract } from "../model/contract.js";
import { canvasModule } from "./canvas-module.js";
import { dataModule } from "./data-module.js";
import { allShapes, toGlyph, type GlyphShape } from "./glyph-data.js";
import type { OutputFiles } from "./output-files.js";

const GLYPHS_FORMAT = 1;

/**
 * Names these very glyphs. The version alone does not: artwork changes between releases. It goes
 * into URLs, so it has no letters, which could spell a word that blockers refuse.
 */
function revisionOf(version: string, glyphsJson: string): string {
  const hash = createHash("sha256").update(version).update(glyphsJson).digest().readUIntBE(0, 5);
  return `${version.replace(/[-+].*/, "")}-${hash}`;
}

/** The elements and attributes that the glyphs use, which is all that an endpoint may send. */
function vocabularyModule(shapes: readonly GlyphShape[]): OutputFiles {
  const elements = new Set<string>();
  const attributes = new Set<string>();
  const visit = (shape: GlyphShape): void => {
    if (typeof shape === "string") return;
    const [tag, props, ...children] = shape;
    elements.add(tag);
    for (const name of Object.keys(props)) attributes.add(name);
    children.forEach(visit);
  };
  shapes.forEach(visit);
  const list = (words: Set<string>): string => JSON.stringify([...words].sort());
  return dataModule(
    "generated/vocabulary",
    { elements: list(elements), attributes: list(attributes) },
    "export const elements: readonly string[];\nexport const attributes: readonly string[];\n",
  );
}

/** What brings many glyphs in one request: the pack, and both ends of the endpoint. */
export function deliveryFiles(contract: Contract): OutputFiles {
  const { version, icons } = contract;
  const glyphs = Object.fromEntries(icons.map((icon) => [icon.name, toGlyph(icon)]));
  const glyphsJson = JSON.stringify(glyphs);
  const revision = revisionOf(version, glyphsJson);
  const published = {
    formatVersion: GLYPHS_FORMAT,
    contractVersion: version,
    revision,
    names: icons.map(({ name }) => name),
    glyphs,
  };
  return [
    // Not the module of `./eager`: esbuild would split that off, and cost such an app a request.
    ["dist/esm/generated/glyph-pack.js", `export default${glyphsJson}\n`],
    ["dist/esm/generated/glyph-pack.d.ts", "declare const pack: unknown;\nexport default pack;\n"],
    ...vocabularyModule(icons.flatMap(allShapes)),
    ...canvasModule(contract),
    ...dataModule(
      "generated/revision",
      { revision: JSON.stringify(revision) },
      "export const revision: string;\n",
    ),
    ["dist/glyphs.json", `${JSON.stringify(published)}\n`],
  ];
}
