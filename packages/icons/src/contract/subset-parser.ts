import { nameParser, type SpellingReader } from "./name-parser.js";

export interface SubsetParser<Name> {
  parseIconName: (value: unknown) => Name | undefined;
  isIconName: (value: unknown) => value is Name;
}

/** The two functions for some of a contract's names. It imports no list of names itself. */
export function subsetParser<Name extends string>(
  names: readonly Name[],
  formerNames: readonly (readonly [string, Name])[],
  readSpelling?: SpellingReader<Name>,
): SubsetParser<Name> {
  const current = new Set<unknown>(names);
  return {
    parseIconName: nameParser(
      () => [...names.map((name) => [name, name] as const), ...formerNames],
      readSpelling,
    ),
    isIconName: (value): value is Name => current.has(value),
  };
}
