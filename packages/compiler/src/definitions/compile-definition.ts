import { join } from "node:path";
import type { Canvas } from "@icon-contract/svg/canvas";
import type { CompiledArtwork, SizedArtwork } from "../model/contract.js";
import { about, ContractError } from "../messages/contract-error.js";
import type { Artwork, IconDefinition } from "../model/icon-definition.js";
import type { Inputs } from "../modules/inputs.js";
import { nameProblem } from "../model/name-problem.js";
import { parseDefinition } from "./parse-definition.js";
import { runDefinition } from "../modules/run-definition.js";

/** What one file says, before the standard contract fills in the rest. It is plain data. */
export interface CompiledDefinition extends Omit<IconDefinition, "regular" | "filled" | "sizes"> {
  name: string;
  regular?: CompiledArtwork;
  filled?: CompiledArtwork;
  sizes?: Record<string, SizedArtwork>;
}

/** Compiles the source of `<iconsFolder>/<name>.ts`, which need not have been written yet. */
export async function compileDefinition(
  iconsFolder: string,
  name: string,
  source: string,
  canvas?: Canvas,
): Promise<{ definition: CompiledDefinition; inputs: Inputs }> {
  const problem = nameProblem(name);
  if (problem) throw new ContractError(problem);
  const module = await runDefinition(join(iconsFolder, `${name}.ts`), source);
  const definition = parseDefinition(module.defaultExport);

  // Most definitions with sizes name the artwork of `regular` again, under its own size.
  const compiled = new Map<unknown, CompiledArtwork>();
  async function compile(field: string, artwork?: Artwork): Promise<CompiledArtwork | undefined> {
    if (!artwork) return undefined;
    // On demand: the SVG importer takes longer to load than an unchanged contract does to build.
    const { compileArtwork } = await import("../artwork/compile-artwork.js");
    const context = { iconsFolder, module, definition, canvas, isSized: Boolean(definition.sizes) };
    const key = typeof artwork === "object" && "svg" in artwork ? artwork.svg : artwork;
    const result =
      compiled.get(key) ?? (await about(field, () => compileArtwork(artwork, context)));
    compiled.set(key, result);
    return result;
  }

  const regular = await compile("regular", definition.regular);
  const filled = await compile("filled", definition.filled);
  let sizes: CompiledDefinition["sizes"];
  for (const [size, drawings] of Object.entries(definition.sizes ?? {})) {
    (sizes ??= {})[size] = {
      regular: await compile(`sizes.${size}.regular`, drawings.regular),
      filled: await compile(`sizes.${size}.filled`, drawings.filled),
    };
  }
  return { definition: { ...definition, name, regular, filled, sizes }, inputs: module.inputs };
}
