import { nameFinder } from "@icon-contract/contracts/look-up-name";
import { compileContract } from "../compile/compile-contract.js";
import { changeContract } from "../edit/change-contract.js";
import { ContractError } from "../messages/contract-error.js";
import type { Progress } from "../messages/progress.js";
import type { Contract } from "../model/contract.js";
import { readSnapshot } from "../snapshot/read-snapshot.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import type { ImportReport } from "./format-import.js";
import { glyphFinder } from "./glyph-finder.js";
import { planImports, type ImportPlan, type Wish } from "./plan-imports.js";
import type { OfferedSet } from "./providers/offered-set.js";
import { reviewValues } from "./review-values.js";
import { distinctValues } from "./values/distinct-values.js";
import { writeImport } from "./write-import.js";

export interface Taking {
  /** The providers whose names are stored. */
  stored: readonly OfferedSet[];
  /** Lists the stored values. Without it, all of those providers' glyphs are taken. */
  file?: string | undefined;
  column?: string | undefined;
  /** Glyphs to take besides, given the contract as it is. */
  more?: (contract: Contract) => Wish[];
  dryRun?: boolean;
  progress?: Progress | undefined;
}

async function plan(
  root: string,
  { stored, file, column, more, progress }: Taking,
  state: { before: Contract; snapshot: Snapshot },
): Promise<{ plan: ImportPlan; report: ImportReport }> {
  const finders = stored.map(glyphFinder);
  const findName = nameFinder(state.before.icons);
  const isOffered = (text: string): boolean => finders.some((find) => find(text));
  const isName = (text: string): boolean => isOffered(text) || !!findName(text).current;
  const values = file === undefined ? undefined : await distinctValues(file, { column, isName });
  const only = values?.map(({ value }) => value);
  if (only?.length && stored.length > 0 && !only.some(isName)) {
    const modules = stored.map(({ module }) => module).join(" or ");
    throw new ContractError(
      `No value in ${file} is a glyph of ${modules}. Is it the right column?`,
    );
  }

  const wishes = new Map(
    stored.map((offered): [string, Wish] => [offered.module, { offered, only }]),
  );
  const storedWishes = [...wishes.values()];
  for (const wish of more?.(state.before) ?? []) {
    const first = wishes.get(wish.offered.module);
    const both = first && { ...first, only: first.only && [...first.only, ...(wish.only ?? [])] };
    wishes.set(wish.offered.module, both ?? wish);
  }
  const planned = planImports(root, [...wishes.values()], state, progress);
  // No row holds the name of a glyph that only the app's code uses.
  const isStored = (module: string): boolean => stored.some((it) => it.module === module);
  const report: ImportReport = {
    imports: planned.reports.map((it) => (isStored(it.module) ? it : { ...it, clashes: [] })),
    tookCanvas: planned.sets.length > 0 && planned.contract.canvas !== state.before.canvas,
    values: values && reviewValues(values, storedWishes, planned),
  };
  return { plan: planned, report };
}

/** Takes providers' glyphs into the contract at `root` as picture names, and rebuilds it. */
export async function takePictures(
  root: string,
  taking: Taking,
): Promise<{ report: ImportReport; contract: Contract }> {
  if (taking.dryRun) {
    const before = await compileContract(root, taking.progress);
    const planned = await plan(root, taking, { before, snapshot: readSnapshot(root) });
    return { report: planned.report, contract: planned.plan.contract };
  }
  const { result, target } = await changeContract(
    root,
    async (editing) => {
      const planned = await plan(root, taking, editing);
      await writeImport(root, planned.plan, editing);
      return planned.report;
    },
    taking.progress,
  );
  return { report: result, contract: target };
}
