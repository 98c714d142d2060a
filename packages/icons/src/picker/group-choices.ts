import { categories } from "../../generated/picker-data.js";
import type { CurrentIconName } from "../../icon-names.generated.js";
import type { IconGroup } from "./grid/icon-grid.js";
import type { Choices } from "./list-choices.js";

/** A list this short is seen at a glance, and headings would leave an icon or two in each row. */
const SHORT_LIST = 48;

/** The choices under their categories. A short list of the caller's own keeps its order instead. */
export function groupChoices(
  { choices }: Choices,
  isNarrowed: boolean,
): IconGroup<CurrentIconName>[] {
  const groups = new Map(categories.map((category): [string, CurrentIconName[]] => [category, []]));
  for (const { name, category } of choices.values()) groups.get(category)?.push(name);
  const used = [...groups].filter(([, names]) => names.length > 0);
  return used.length < 2 || (isNarrowed && choices.size <= SHORT_LIST)
    ? [{ names: [...choices.keys()] }]
    : used.map(([label, names]) => ({ label, names }));
}
