/**
 * Spellings, each with a name. A provider writes thousands of names in the same few forms, such as
 * `HouseIcon` and `lucide:house`, so each word has a kind, and each kind a list of forms. In a
 * form, `*` stands for the word, and `#` for the word in Pascal case.
 */
export interface PackedSpellings {
  forms: string[][];
  /** The kind of each name, in the names' order. */
  kinds: number[];
  /** Other words, each with the index of its name and its kind. An index of -1 is no name. */
  words: [word: string, index: number, kind: number][];
}

export function unpackSpellings<Name extends string>(
  names: readonly Name[],
  { forms, kinds, words }: PackedSpellings,
): [spelling: string, name: Name | undefined][] {
  const all = [...kinds.map((kind, index) => [names[index] ?? "", index, kind] as const), ...words];
  return all.flatMap(([word, index, kind]) => {
    const pascal = word.replace(/(?:^|-)(.)/g, (_, initial: string) => initial.toUpperCase());
    return (forms[kind] ?? []).map((form): [string, Name | undefined] => [
      form.replace("*", word).replace("#", pascal),
      names[index],
    ]);
  });
}
