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

/** Whether one letter added, dropped, changed or swapped with the next turns `a` into `b`. */
export function isOneSlipApart(a: string, b: string): boolean {
  if (a === b || Math.abs(a.length - b.length) > 1) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const restsMatch = (inA: number, inB: number): boolean => a.slice(at + inA) === b.slice(at + inB);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && restsMatch(2, 2);
  return isSwap || restsMatch(1, 1) || restsMatch(1, 0) || restsMatch(0, 1);
}
