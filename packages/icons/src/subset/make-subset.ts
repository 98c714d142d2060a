import { nameKey } from "../contract/name-key.js";

/** The functions of a `./subsets/<name>` entry. */
export interface Subset<Name extends string> {
  parseIconName: (value: unknown) => Name | undefined;
  isIconName: (value: unknown) => value is Name;
  iconNamesIn: (version: string) => Name[];
}

/**
 * `others` has each former name and spelling with its current name, and `since` the version in
 * which each of `names` joined the subset.
 */
export function makeSubset<Name extends string>(
  names: readonly Name[],
  others: readonly (readonly [string, Name])[],
  since: readonly string[],
): Subset<Name> {
  const all = [...others, ...names.map((name) => [name, name] as const)];
  const byKey = new Map(all.map(([spelling, name]) => [nameKey(spelling), name]));
  const members = new Set<unknown>(names);
  return {
    parseIconName: (value) =>
      typeof value === "string" ? byKey.get(nameKey(value.trim())) : undefined,
    isIconName: (value): value is Name => members.has(value),
    iconNamesIn: (version) =>
      names.filter((_, at) => version.localeCompare(since[at] ?? "", "en", { numeric: true }) >= 0),
  };
}
