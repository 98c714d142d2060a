import { isOneSlipApart, numberForms, verbForms } from "./word-forms.js";
import { RANK, type WordIndex } from "./word-index.js";

/** The rank of each entry that matches, by its position. */
export type Ranks = Map<number, number>;

/** "deleting" finds the name `delete` just after icons that have "deleting" as a keyword. */
const VERB_FORM_COST = 2.5;

/** Shorter prefixes would match nearly every sentence. */
const MIN_MEANING_PREFIX = 3;

/** Thai, Lao, Japanese and Chinese put no space between words, so a word can start anywhere. */
const UNSPACED = /[\u0e00-\u0eff\u3040-\u9fff]/;

function keepBest(ranks: Ranks, entry: number, rank: number): void {
  if (rank < (ranks.get(entry) ?? Infinity)) ranks.set(entry, rank);
}

/** How well each entry matches a word as it was typed. */
export function rankWord(index: WordIndex, word: string): Ranks {
  const ranks: Ranks = new Map();
  for (const form of numberForms(word)) {
    for (const [entry, rank] of index.get(form) ?? []) {
      keepBest(ranks, entry, form !== word && rank < RANK.pluralName ? rank + 1 : rank);
    }
  }
  for (const form of verbForms(word)) {
    for (const [entry, rank] of index.get(form) ?? []) {
      if (rank < RANK.category) keepBest(ranks, entry, rank + VERB_FORM_COST);
    }
  }
  const limit = word.length < MIN_MEANING_PREFIX ? RANK.meaningPrefix : Infinity;
  const isUnspaced = UNSPACED.test(word);
  index.forEach((uses, text) => {
    if (!(isUnspaced ? text.includes(word) : text.startsWith(word))) return;
    for (const [entry, , rank] of uses) if (rank < limit) keepBest(ranks, entry, rank);
  });
  return ranks;
}

/** As `rankWord`, but a word that matches no entry at all is read as a slip of one letter. */
export function rankWordOrSlip(index: WordIndex, word: string): Ranks {
  const ranks = rankWord(index, word);
  if (ranks.size > 0) return ranks;
  index.forEach((uses, text) => {
    if (!isOneSlipApart(text, word)) return;
    for (const [entry, rank] of uses) if (rank < RANK.category) keepBest(ranks, entry, rank);
  });
  return ranks;
}
