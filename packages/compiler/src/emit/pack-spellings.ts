import { nameKey } from "@icon-contract/contracts/name-key";
import { kebabCase } from "@icon-contract/providers/kebab-case";
import { namesOf, type CompiledIcon } from "../model/contract.js";
import { pascalCase } from "../pictures/pascal-case.js";

/** What the run time's `unpackSpellings` reads. */
export interface PackedSpellings {
  forms: string[][];
  kinds: number[];
  words: [word: string, index: number][];
}

/** The form in which `spelling` has `word`, if it has it between affixes that are common. */
function formOf(spelling: string, word: string): string | undefined {
  if (spelling === word) return "*";
  if (spelling.endsWith(`:${word}`)) return `${spelling.slice(0, -word.length)}*`;
  const pascal = pascalCase(word);
  if (spelling === pascal) return "#";
  if (spelling === `${pascal}Icon`) return "#Icon";
  const before = spelling.endsWith(pascal) ? spelling.slice(0, -pascal.length) : "";
  return /^[A-Z][a-z]+$/.test(before) ? `${before}#` : undefined;
}

/** Sorts one name's spellings by the word that each is a form of. The name is the first word. */
function byWord(name: string, spellings: readonly string[]): Map<string, string[]> {
  const forms = new Map<string, string[]>([[name, []]]);
  // The shortest come first, so that `Home` gives the word that `HomeIcon` is a form of.
  for (const spelling of spellings.toSorted((a, b) => a.length - b.length)) {
    const words = [...forms.keys(), kebabCase(spelling), spelling];
    const word = words.find((it) => formOf(spelling, it)) ?? spelling;
    forms.set(word, [...(forms.get(word) ?? []), formOf(spelling, word) ?? "*"]);
  }
  return forms;
}

/** Packs pairs of a spelling and one of `names`, or of a spelling and no name. Nothing is lost. */
export function packSpellings(
  names: readonly string[],
  pairs: Iterable<readonly [spelling: string, name: string | undefined]>,
): PackedSpellings {
  const byName = new Map<string | undefined, string[]>();
  for (const [spelling, name] of pairs) byName.set(name, [...(byName.get(name) ?? []), spelling]);

  const kinds = new Map<string, number>();
  const packed: PackedSpellings = { forms: [], kinds: [], words: [] };
  // Apart from their kinds, two tables have the same words, which gzip then stores once.
  const wordKinds: number[] = [];
  function addWord(word: string, index: number, forms: string[]): void {
    packed.words.push([word, index]);
    wordKinds.push(kindOf(forms));
  }
  function kindOf(forms: string[]): number {
    const key = forms.sort().join();
    const kind = kinds.get(key) ?? packed.forms.push(forms) - 1;
    kinds.set(key, kind);
    return kind;
  }
  for (const [index, name] of names.entries()) {
    for (const [word, forms] of byWord(name, byName.get(name) ?? [])) {
      if (word === name) packed.kinds.push(kindOf(forms));
      else addWord(word, index, forms);
    }
  }
  for (const spelling of byName.get(undefined) ?? []) addWord(spelling, -1, ["*"]);
  return { ...packed, kinds: [...packed.kinds, ...wordKinds] };
}

/**
 * The data for the run time's `spellingReader`, for all of a contract's names or for a subset.
 * There is none if no such name has a spelling.
 */
export function packedSpellingsOf(
  icons: readonly CompiledIcon[],
  names: readonly string[],
): PackedSpellings | undefined {
  const members = new Set(names);
  const inside = icons.filter(({ name }) => members.has(name));
  const pairs = inside.flatMap(({ name, spellings = [] }) =>
    spellings.map((it) => [it, name] as const),
  );
  if (pairs.length === 0) return undefined;
  // Without these, a subset that has `Letters` would take `LetterS` for it.
  const textsOf = (icon: CompiledIcon): string[] => [...namesOf(icon), ...(icon.spellings ?? [])];
  const keys = new Set(inside.flatMap(textsOf).map(nameKey));
  const outside = icons
    .filter(({ name }) => !members.has(name))
    .flatMap(textsOf)
    .filter((text) => keys.has(nameKey(text)));
  return packSpellings(names, [...pairs, ...outside.map((it) => [it, undefined] as const)]);
}
