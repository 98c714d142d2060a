import type { CompiledIcon, Contract, LookUpTables } from "../model/contract.js";

/** The parent's look-up tables, with the names that are taken from it, as they are called here. */
export function inheritLookUps(
  lookUps: Contract["lookUps"],
  icons: readonly CompiledIcon[],
): Contract["lookUps"] {
  const here = new Map(icons.map(({ standard, name }) => [standard, name]));
  const follow = (table: Record<string, string>): Record<string, string> =>
    Object.fromEntries(
      Object.entries(table).flatMap(([key, theirs]) => {
        const name = here.get(theirs);
        return name ? [[key, name]] : [];
      }),
    );
  const entries = Object.entries(lookUps).map(([id, tables]): [string, LookUpTables] => [
    id,
    {
      prefix: tables.prefix,
      exportNames: follow(tables.exportNames),
      listedNames: follow(tables.listedNames),
      idNames: follow(tables.idNames),
    },
  ]);
  return Object.fromEntries(entries);
}
