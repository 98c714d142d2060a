import { join } from "node:path";
import { importedName } from "@icon-contract/providers/provider";
import type { CompiledDefinition } from "../definitions/compile-definition.js";
import { definitionSource, type DefinitionFields } from "../definitions/definition-source.js";
import { tryDefinition } from "../definitions/read-definitions.js";
import { formatFile } from "../edit/format-file.js";
import type { GlyphGroup } from "./group-glyphs.js";
import { importOf, type LoadedGlyph } from "./load-glyph.js";

function sourceFor({ regular, filled }: GlyphGroup, fields: DefinitionFields): string {
  const imports = new Map<string, string>();
  function expressionFor({ origin }: LoadedGlyph): string {
    let local = importedName(origin.module, origin.exportName);
    // Heroicons has one name for both styles.
    if ((imports.get(local) ?? importOf(origin, local)) !== importOf(origin, local))
      local += "Filled";
    imports.set(local, importOf(origin, local));
    return origin.props ? `{ component: ${local}, props: ${JSON.stringify(origin.props)} }` : local;
  }
  const artwork = { regular: expressionFor(regular), filled: filled && expressionFor(filled) };
  const lines = [...imports.values()]
    .join("\n")
    .replace(/^(import \{ .*) \} (from .*)\nimport \{ (.*) \} \2$/, "$1, $3 } $2");
  return definitionSource({ ...artwork, imports: lines }, fields);
}

/** Writes and compiles a group's definition, in memory. Throws a `ContractError` if it cannot be drawn. */
export async function defineGroup(
  root: string,
  name: string,
  group: GlyphGroup,
  fields: DefinitionFields,
): Promise<{ source: string; compiled: CompiledDefinition }> {
  const source = await formatFile(join(root, `icons/${name}.ts`), sourceFor(group, fields));
  const compiled = await tryDefinition(root, name, source);
  // A provider's glyph in one colour of its own must not start to follow the text.
  const losesColor = [compiled.regular, compiled.filled].some((it) => it?.droppedColors?.length);
  return losesColor && !fields.colors
    ? defineGroup(root, name, group, { ...fields, colors: "original" })
    : { source, compiled };
}
