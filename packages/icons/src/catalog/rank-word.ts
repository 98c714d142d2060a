import type { Searchable } from "./searchable.js";
import { isOneSlipApart, numberForms, verbForms } from "./word-forms.js";

/** Lower is better. Fractions order matches within a rank. */
export const RANK = {
  name: 0,
  pluralName: 1,
  keyword: 2,
  nameWord: 3,
  keywordWord: 4,
  namePrefix: 5,
  keywordPrefix: 6,
  category: 7,
  meaningWord: 8,
  meaningPrefix: 9,
  none: Infinity,
};

/** "deleting" finds the name `delete` just after icons that have "deleting" as a keyword. */
const VERB_FORM_COST = 2.5;

/** Shorter prefixes would match nearly every sentence. */
const MIN_MEANING_PREFIX = 3;

/** One letter turns most shorter words into unrelated ones: "gold" is not a slip for `bold`. */
const MIN_MISSPELT = 5;

type Matcher = (text: string) => boolean;

/** An earlier text is a better match: definitions put their most telling keywords first. */
function rankIn(texts: string[], matches: Matcher, rank: number): number {
  const position = texts.findIndex(matches);
  return position < 0 ? RANK.none : rank + position / (position + 10);
}

function rankLabels(icon: Searchable, matches: Matcher, nameRank: number): number {
  return Math.min(
    rankIn(icon.names, matches, nameRank),
    rankIn(icon.keywords, matches, RANK.keyword),
    rankIn(icon.nameWords, matches, RANK.nameWord),
    rankIn(icon.keywordWords, matches, RANK.keywordWord),
  );
}

/** How well each icon matches a word as it was typed. */
export function rankWord(icons: Searchable[], word: string): number[] {
  const [numbers, verbs] = [numberForms(word), verbForms(word)];
  const equals: Matcher = (text) => numbers.has(text);
  const starts: Matcher = (text) => text.startsWith(word);
  // Every form of a word starts with its first two letters, which rules out most icons at once.
  const opening = ` ${word.slice(0, 2)}`;
  return icons.map((icon) => {
    if (!icon.allWords.includes(opening)) return RANK.none;
    return Math.min(
      rankIn(icon.names, (name) => name === word, RANK.name),
      rankLabels(icon, equals, RANK.pluralName),
      rankLabels(icon, (text) => verbs.has(text), RANK.name) + VERB_FORM_COST,
      rankIn([...icon.names, ...icon.nameWords], starts, RANK.namePrefix),
      rankIn([...icon.keywords, ...icon.keywordWords], starts, RANK.keywordPrefix),
      rankIn([icon.entry.category], equals, RANK.category),
      rankIn(icon.meaningWords, equals, RANK.meaningWord),
      word.length < MIN_MEANING_PREFIX
        ? RANK.none
        : rankIn(icon.meaningWords, starts, RANK.meaningPrefix),
    );
  });
}

/** As `rankWord`, but a word that matches no icon at all is read as a slip of one letter. */
export function rankWordOrSlip(icons: Searchable[], word: string): number[] {
  const ranks = rankWord(icons, word);
  if (word.length < MIN_MISSPELT || ranks.some((rank) => rank < RANK.none)) return ranks;
  return icons.map((icon) => rankLabels(icon, (text) => isOneSlipApart(text, word), RANK.name));
}
