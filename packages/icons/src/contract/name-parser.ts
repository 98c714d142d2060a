import { nameKey } from "./name-key.js";

export const MAX_INPUT_LENGTH = 128;

/** Gives the picture that a provider spells so, or else `named`, which the names alone give. */
export type SpellingReader<Name> = (text: string, named: Name | undefined) => Name | undefined;

/** Makes a `parseIconName`. `names` gives each name, current or former, with its current one. */
export function nameParser<Name>(
  names: () => (readonly [string, Name])[],
  readSpelling?: SpellingReader<Name>,
): (value: unknown) => Name | undefined {
  let byKey: Map<string, Name> | undefined;
  return (value) => {
    if (typeof value !== "string" || value.length > MAX_INPUT_LENGTH) return undefined;
    byKey ??= new Map(names().map(([name, current]) => [nameKey(name), current]));
    const text = value.trim();
    const named = byKey.get(nameKey(text));
    return readSpelling ? readSpelling(text, named) : named;
  };
}
