import { join } from "node:path";
import { compileArtwork } from "./artwork/compile-artwork.js";
import type { CompiledArtwork, CompiledIcon } from "./contract.js";
import { messageOf } from "./contract-error.js";
import { nameProblem } from "./definitions/name-problem.js";
import { parseDefinition } from "./definitions/parse-definition.js";
import { runDefinition } from "./definitions/run-definition.js";
import type { Artwork } from "./icon-definition.js";

/** Compiles the source of `<iconsFolder>/<name>.ts`, which need not have been written yet. */
export async function compileIcon(
  iconsFolder: string,
  name: string,
  source: string,
): Promise<CompiledIcon> {
  const problem = nameProblem(name);
  if (problem) throw new Error(problem);
  const module = await runDefinition(join(iconsFolder, `${name}.ts`), source);
  const definition = parseDefinition(module.defaultExport);

  function compile(variant: string, artwork: Artwork): CompiledArtwork {
    try {
      return compileArtwork(artwork, { iconsFolder, module, definition });
    } catch (cause) {
      throw new Error(`${variant}: ${messageOf(cause)}`, { cause });
    }
  }

  return {
    name,
    regular: compile("regular", definition.regular),
    filled: definition.filled && compile("filled", definition.filled),
    meaning: definition.meaning,
    category: definition.category,
    keywords: [...definition.keywords],
    since: definition.since,
    mirror: definition.mirror ?? false,
    formerNames: [...(definition.formerNames ?? [])],
    equivalents: Object.fromEntries(
      Object.entries(definition.equivalents ?? {}).map(([from, glyphs]) => [from, [...glyphs]]),
    ),
  };
}
