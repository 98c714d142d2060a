import { join } from "node:path";
import { importedName, type GlyphOrigin } from "@icon-contract/providers/provider";
import type { Canvas } from "@icon-contract/svg/canvas";
import type { CompiledDefinition } from "../definitions/compile-definition.js";
import {
  definitionSource,
  type ArtworkCode,
  type DefinitionFields,
  type VariantsCode,
} from "../definitions/definition-source.js";
import { tryDefinition } from "../definitions/read-definitions.js";
import { editSource } from "../edit/edit-source.js";
import { formatFile } from "../files/format-file.js";
import { replaceArtwork } from "../edit/replace-artwork.js";
import { baseOf, sizesOf, type GlyphGroup, type Variants } from "./group-glyphs.js";
import { importOf, type LoadedGlyph } from "./load-glyph.js";

/** One declaration for the named imports of each module. */
function importLines(locals: ReadonlyMap<string, GlyphOrigin>): string {
  const lines = new Map<string, string>();
  for (const [local, origin] of locals) {
    const line = importOf(origin, local);
    const key = origin.exportName === "default" ? line : origin.module;
    const names = /\{ (.*) \}/.exec(lines.get(key) ?? "")?.[1];
    lines.set(key, names ? line.replace("{ ", `{ ${names}, `) : line);
  }
  return [...lines.values()].join("\n");
}

function artworkOf(group: GlyphGroup): ArtworkCode {
  const locals = new Map<string, GlyphOrigin>();
  function expressionFor({ origin, glyph }: LoadedGlyph, more?: { size: number }): string {
    const name = importedName(origin.module, origin.exportName);
    const isFree = (it: string): boolean =>
      importOf(locals.get(it) ?? origin, it) === importOf(origin, it);
    // Heroicons has one name for every style and size.
    const local = isFree(name)
      ? name
      : `${name}${glyph.drawnFor ?? ""}${glyph.variant === "filled" ? "Filled" : "Regular"}`;
    locals.set(local, origin);
    const props = (origin.props ?? more) && { ...origin.props, ...more };
    return props ? `{ component: ${local}, props: ${JSON.stringify(props)} }` : local;
  }
  const codeOf = ({ regular, filled }: Variants, more?: { size: number }): VariantsCode => ({
    regular: regular && expressionFor(regular, more),
    filled: filled && expressionFor(filled, more),
  });

  const base = baseOf(group);
  const code = codeOf(base);
  const held = new Set([base.regular, base.filled].flatMap((it) => it?.heldSizes ?? []));
  const sizes = Object.fromEntries([
    ...[...sizesOf(group)].map(([size, variants]) => [size, codeOf(variants)]),
    ...(held.size > 1 ? [...held].map((size) => [size, codeOf(base, { size })]) : []),
  ]);
  return { ...code, sizes, imports: importLines(locals) };
}

export interface Defined {
  source: string;
  compiled: CompiledDefinition;
}

/** Where a definition is compiled. The canvas may not have been written to the config yet. */
export interface Destination {
  root: string;
  canvas: Canvas | undefined;
}

async function compile(
  { root, canvas }: Destination,
  name: string,
  text: string,
): Promise<Defined> {
  const source = await formatFile(join(root, `icons/${name}.ts`), text);
  return { source, compiled: await tryDefinition(root, name, source, canvas) };
}

/** Writes and compiles a group's definition, in memory. Throws a `ContractError` if it cannot be drawn. */
export async function defineGroup(
  destination: Destination,
  name: string,
  group: GlyphGroup,
  fields: DefinitionFields,
): Promise<Defined> {
  const defined = await compile(destination, name, definitionSource(artworkOf(group), fields));
  const { regular, filled } = defined.compiled;
  // A provider's glyph in one colour of its own must not start to follow the text.
  const losesColor = [regular, filled].some((it) => it?.droppedColors?.length);
  return losesColor && !fields.colors
    ? defineGroup(destination, name, group, { ...fields, colors: "original" })
    : defined;
}

/** The same for a name that has a definition, whose other fields and comments stay. */
export function extendDefinition(
  destination: Destination,
  name: string,
  group: GlyphGroup,
): Promise<Defined> {
  const text = editSource(destination.root, `icons/${name}.ts`, (source) =>
    replaceArtwork(source, artworkOf(group)),
  );
  return compile(destination, name, text);
}
