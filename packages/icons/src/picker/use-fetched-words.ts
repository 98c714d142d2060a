import { useEffect, useState } from "react";
import { wordsLoader } from "../../generated/picker-loaders.js";
import { importDefault } from "../delivery/import-default.js";
import { TIMEOUT_MS, unlessStalled } from "../delivery/unless-stalled.js";
import type { Words } from "./search-choices.js";

let fetched: Words | undefined;

/**
 * Fetches the meanings and keywords for the first search. If that fails, the search goes by names
 * and translations alone, and the next one tries again.
 */
export function useFetchedWords(isWanted: boolean): Words | undefined {
  const [words, setWords] = useState(fetched);
  useEffect(() => {
    if (!isWanted) return;
    const work = importDefault(wordsLoader).then((data) => {
      setWords(Array.isArray(data) ? (fetched = data) : []);
    });
    unlessStalled(work, TIMEOUT_MS).catch(() => setWords([]));
  }, [isWanted]);
  return fetched ?? words;
}
