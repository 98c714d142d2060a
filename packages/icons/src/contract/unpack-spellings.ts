/**
 * Spellings, each with a name. A provider writes thousands of names in the same few forms, such as
 * `HouseIcon` and `lucide:house`, so each word has a kind, and each kind a list of forms. In a
 * form, `*` stands for the word, and `#` for the word in Pascal case.
 */
export interface PackedSpellings {
  forms: string[][];
  /** The kind of each name, in the names' order, and then of each other word. */
  kinds: number[];
  /** Other words, each with the index of its name. An index of -1 is no name. */
  words: [word: string, index: number][];
}

export function unpackSpellings<Name extends string>(
  names: readonly Name[],
  { forms, kinds, words }: PackedSpellings,
): [spelling: string, name: Name | undefined][] {
  const all = [...names.map((name, index) => [name, index] as const), ...words];
  return all.flatMap(([word, index], at) => {
    const pascal = word.replace(/(?:^|-)(.)/g, (_, initial: string) => initial.toUpperCase());
    return (forms[kinds[at] ?? -1] ?? []).map((form): [string, Name | undefined] => [
      form.replace("*", word).replace("#", pascal),
      names[index],
    ]);
  });
}
