import type { CurrentIconName } from "../../icon-names.generated.js";
import { createSearch } from "../catalog/create-search.js";
import type { SearchEntry } from "../catalog/word-index.js";
import type { Choices } from "./list-choices.js";
import type { IconTranslations } from "./picker-props.js";

/** The meaning, keywords and other spellings of each name, in the order of `iconNames`. */
export type Words = readonly Omit<SearchEntry, "name">[];

/** A translated label counts as the name. The contract's own words still find the icon. */
export function searchChoices(
  { choices }: Choices,
  words: Words,
  translations: IconTranslations | undefined,
): (query: string) => CurrentIconName[] {
  const search = createSearch(
    [...choices.values()].map(({ name, category, at }) => {
      const { formerNames = [], keywords = [], ...rest } = words[at] ?? {};
      const { label, keywords: translated = [] } = translations?.[name] ?? {};
      return {
        ...rest,
        icon: name,
        name: label || name,
        formerNames: label ? [name, ...formerNames] : formerNames,
        keywords: [...translated, ...keywords],
        category,
      };
    }),
  );
  return (query) => search(query).map(({ icon }) => icon);
}
