import { nameFinder } from "@icon-contract/contracts/look-up-name";
import { glyphFinder } from "./glyph-finder.js";
import type { ImportPlan, Wish } from "./plan-imports.js";
import type { TalliedValue } from "./values/value-tally.js";

/** A stored value that does not give the picture that its provider drew for it. */
export interface RowChange extends TalliedValue {
  /** What to store instead. */
  to: string;
}

export interface ValueReview {
  rowsToChange: RowChange[];
  /** Values that neither a provider nor the contract has, such as emoji and URLs. */
  notIcons: TalliedValue[];
}

/** Holds the stored values against a plan. */
export function reviewValues(
  values: readonly TalliedValue[],
  wishes: readonly Wish[],
  { sets, contract }: ImportPlan,
): ValueReview {
  const find = nameFinder(contract.icons);
  const providers = wishes.map(({ offered }) => ({
    findGlyph: glyphFinder(offered),
    pictures: new Map(
      sets.find((it) => it.module === offered.module)?.pictures.map((it) => [it.id, it.name]),
    ),
  }));
  const drawings = new Map(
    contract.icons.map(({ name, regular }) => [name, regular.drawing.shapes]),
  );
  const look = (name: string | undefined): string =>
    JSON.stringify(drawings.get(name ?? "") ?? null);

  const review: ValueReview = { rowsToChange: [], notIcons: [] };
  for (const tallied of values) {
    const { current } = find(tallied.value);
    const meant = providers.flatMap(
      ({ findGlyph, pictures }) => pictures.get(findGlyph(tallied.value) ?? "") ?? [],
    );
    const [to] = meant;
    if (to === undefined && !current) review.notIcons.push(tallied);
    if (to !== undefined && !meant.some((name) => look(name) === look(current))) {
      review.rowsToChange.push({ ...tallied, to });
    }
  }
  return review;
}
