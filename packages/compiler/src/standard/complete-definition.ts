import type { CompiledIcon } from "../model/contract.js";
import { ContractError } from "../messages/contract-error.js";
import type { CompiledDefinition } from "../definitions/compile-definition.js";
import { didYouMean } from "../messages/did-you-mean.js";
import { noSuchName } from "./read-standard.js";

/** Where a draft is listed until someone says otherwise. */
export const DRAFT_CATEGORY = "shapes";

function missingFields({ regular, meaning, category }: CompiledDefinition): string[] {
  const fields = meaning === null ? { regular } : { regular, meaning, category };
  return Object.entries(fields).flatMap(([field, value]) => (value === undefined ? [field] : []));
}

// A whole definition takes nothing, so a standard name that comes later cannot change it.
function findBase(
  definition: CompiledDefinition,
  standard: ReadonlyMap<string, CompiledIcon>,
  parent: string | undefined,
): CompiledIcon | undefined {
  const missing = missingFields(definition);
  if (missing.length === 0 && definition.standard === undefined) return undefined;
  const name = definition.standard ?? definition.name;
  const base = standard.get(name);
  if (base) return base;
  const causes = definition.standard ? [] : missing.map((field) => `${field}: is missing; `);
  const nearest = didYouMean(name, standard.keys());
  throw new ContractError(`${causes.join("")}${noSuchName(parent, name)} to override.${nearest}`);
}

function withSizes(
  inherited: CompiledIcon["sizes"],
  own: CompiledIcon["sizes"],
): CompiledIcon["sizes"] {
  return inherited && own ? { ...inherited, ...own } : (own ?? inherited);
}

/** The icon of a definition, with what it leaves out taken from the standard name it overrides. */
export function completeDefinition(
  definition: CompiledDefinition,
  standard: ReadonlyMap<string, CompiledIcon>,
  categories: readonly string[],
  parent?: string,
): Omit<CompiledIcon, "since"> {
  const base = findBase(definition, standard, parent);
  const regular = definition.regular ?? base?.regular;
  if (!regular) throw new ContractError("regular: is missing");
  const category = definition.category ?? base?.category ?? DRAFT_CATEGORY;
  if (!categories.includes(category)) {
    const known = categories.map((it) => `"${it}"`).join(", ");
    throw new ContractError(
      `category: "${category}" is none of ${known}.${didYouMean(category, categories)} Add a new one to icon-contract.config.ts.`,
    );
  }
  const equivalents = Object.entries({ ...base?.equivalents, ...definition.equivalents });
  return {
    name: definition.name,
    regular,
    filled: definition.filled ?? (definition.regular ? undefined : base?.filled),
    sizes: definition.regular ? definition.sizes : withSizes(base?.sizes, definition.sizes),
    deprecated: definition.deprecated ?? base?.deprecated,
    picture: base?.picture,
    spellings: base?.spellings,
    meaning: definition.meaning === null ? "" : (definition.meaning ?? base?.meaning ?? ""),
    category,
    keywords: [...(definition.keywords ?? base?.keywords ?? [])],
    mirror: definition.mirror ?? base?.mirror ?? false,
    formerNames: [...(definition.formerNames ?? [])],
    equivalents: Object.fromEntries(equivalents.map(([from, glyphs]) => [from, [...glyphs]])),
    file: `icons/${definition.name}.ts`,
    standard: base?.standard,
  };
}
