/** Shorter words have endings by chance: "ms" is not several of "m", nor "ring" a form of "r". */
const MIN_STEM = 3;

function pluralsOf(word: string): string[] {
  if (word.length < MIN_STEM) return [];
  if (/(s|x|z|ch|sh)$/.test(word)) return [`${word}es`];
  return [`${word}s`, word.replace(/y$/, "ies")];
}

/** A word with its regular English plural or singular. */
export function numberForms(word: string): Set<string> {
  const stems = [word.slice(0, -1), word.slice(0, -2), `${word.slice(0, -3)}y`];
  return new Set([word, ...pluralsOf(word), ...stems.filter((s) => pluralsOf(s).includes(word))]);
}

/** What a word in -ing or -ed may be a form of: "saving", "pinned", "copied". */
export function verbForms(word: string): Set<string> {
  const stem = word.replace(/(ing|ed)$/, "");
  if (stem === word || stem.length < MIN_STEM) return new Set();
  return new Set([stem, `${stem}e`, stem.replace(/(.)\1$/, "$1"), stem.replace(/i$/, "y")]);
}

/** A changed letter turns most shorter words into unrelated ones: "gold" is not a slip for `bold`. */
const MIN_MISSPELT = 5;

/** Whether `typed` is `word` with one letter dropped or swapped with the next, or else added or changed. */
export function isOneSlipApart(word: string, typed: string): boolean {
  const isNear = typed.length >= MIN_STEM && Math.abs(word.length - typed.length) <= 1;
  if (!isNear || word === typed) return false;
  let at = 0;
  while (word[at] === typed[at]) at++;
  const restsMatch = (inWord: number, inTyped: number): boolean =>
    word.slice(at + inWord) === typed.slice(at + inTyped);
  return (
    restsMatch(1, 0) ||
    (word[at] === typed[at + 1] && word[at + 1] === typed[at] && restsMatch(2, 2)) ||
    (typed.length >= MIN_MISSPELT && (restsMatch(1, 1) || restsMatch(0, 1)))
  );
}
