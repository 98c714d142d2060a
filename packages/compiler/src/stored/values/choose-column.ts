import { nameKey } from "@icon-contract/contracts/name-key";
import { quoted } from "@icon-contract/project/printable";
import { ContractError } from "../../messages/contract-error.js";

const MOST_LISTED = 20;

/** The columns that are called `wanted`, or else look as if they hold icons, the best kind only. */
export function matchingColumns(columns: readonly string[], wanted: string | undefined): string[] {
  const tests: ((column: string) => boolean)[] =
    wanted === undefined
      ? [
          (it) => /(^|\.)icons?(name)?$/.test(nameKey(it)),
          (it) =>
            /^[\w.]*(?<![a-z])icons?(?![a-z])[\w.]*$/i.test(
              it.trim().replace(/(?=[A-Z][a-z])/g, "_"),
            ),
        ]
      : [
          (it) => it.trim() === wanted,
          (it) => nameKey(it) === nameKey(wanted),
          (it) => it.endsWith(`.${wanted}`),
        ];
  return tests.map((test) => columns.filter(test)).find((found) => found.length > 0) ?? [];
}

/** The one column to read. Throws if there is none, or if that would be a guess. */
export function chooseColumn(columns: readonly string[], wanted: string | undefined): string {
  const found = matchingColumns(columns, wanted);
  const [only, second] = found.length > 0 || wanted !== undefined ? found : columns;
  if (only !== undefined && second === undefined) return only;

  const candidates = found.length > 0 ? found : columns;
  const shown = candidates.slice(0, MOST_LISTED).map((it) => quoted(it.slice(0, 40)));
  const list = shown.join(", ") + (candidates.length > MOST_LISTED ? " and more" : "");
  if (wanted !== undefined && found.length === 0) {
    throw new ContractError(`There is no column ${quoted(wanted)}. It has ${list || "none"}.`);
  }
  throw new ContractError(
    `Say with --column which column holds the icons: ${list}. A table's column may also be given by its number.`,
  );
}
