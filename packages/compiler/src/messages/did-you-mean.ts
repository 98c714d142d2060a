import { distance } from "fastest-levenshtein";
import { nameKey } from "@icon-contract/contracts/name-key";

const MAX_SUGGESTIONS = 5;

/** A sentence, after a space, with the candidates nearest to `word`; empty if none is near. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const key = nameKey(word).slice(0, 100);
  const tolerance = Math.max(2, key.length / 3);
  const nearest = [...candidates]
    .map((candidate) => ({ candidate, edits: distance(key, nameKey(candidate)) }))
    .filter(({ candidate, edits }) => edits <= tolerance || nameKey(candidate).includes(key))
    .sort((a, b) => a.edits - b.edits)
    .slice(0, MAX_SUGGESTIONS)
    .map(({ candidate }) => candidate);
  if (nearest.length === 0) return "";
  return ` Did you mean ${new Intl.ListFormat("en-GB", { type: "disjunction" }).format(nearest)}?`;
}
