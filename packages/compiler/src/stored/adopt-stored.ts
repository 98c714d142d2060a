import { resolve } from "node:path";
import { setModuleOf } from "@icon-contract/codemod/lookups/look-up-kind";
import type { MigrationRequest } from "@icon-contract/codemod/migration-request";
import type { Picture } from "@icon-contract/codemod/target";
import { indexContract } from "@icon-contract/contracts/parse-contract";
import { matchGlyph } from "@icon-contract/providers/match-glyph";
import { importedName } from "@icon-contract/providers/provider";
import { manifestOf } from "../emit/metadata-files.js";
import { isExpected } from "../messages/contract-error.js";
import type { Progress } from "../messages/progress.js";
import type { Contract } from "../model/contract.js";
import { setIdOf } from "../pictures/picture-file.js";
import type { ImportReport } from "./format-import.js";
import type { Wish } from "./plan-imports.js";
import { offerSet } from "./providers/offer-set.js";
import type { OfferedSet } from "./providers/offered-set.js";
import { takePictures } from "./take-pictures.js";

export interface StoredAdoption {
  cwd: string;
  /** `all`, or a file of stored values. */
  stored: string;
  column?: string | undefined;
  /** The modules whose icons the app looks up by name. */
  modules: Iterable<string>;
  /** What the app's code imports by name. */
  pictures: readonly Picture[];
  dryRun: boolean;
  progress?: Progress | undefined;
}

/** The glyphs that the code names become picture names too, so that nothing is left to describe. */
function namedInCode(
  pictures: readonly Picture[],
  contract: Contract,
  offer: (module: string) => OfferedSet,
): Wish[] {
  const index = indexContract(manifestOf(contract));
  const byModule = new Map<string, string[]>();
  // A pair needs both drawings under one name, which a definition gives it.
  for (const { glyph } of pictures.filter((it) => !it.active || it.glyph.provider.drawingProp)) {
    if (matchGlyph(index, glyph).same.length > 0) continue;
    const { module: path, exportName } = glyph.origin;
    const name = glyph.provider.packages.find((it) => `${path}/`.startsWith(`${it}/`)) ?? path;
    const module = setModuleOf({ package: name, path });
    byModule.set(module, [...(byModule.get(module) ?? []), importedName(path, exportName)]);
  }
  return [...byModule].flatMap(([module, only]) => {
    try {
      return [{ offered: offer(module), only }];
    } catch (error) {
      // `adopt` meets the same fault for each of these glyphs, and lists it with their uses.
      if (isExpected(error)) return [];
      throw error;
    }
  });
}

/** Imports the pictures that an app stores, and gives what the rewriting of its look-ups needs. */
export async function adoptStored(
  root: string,
  { cwd, stored, column, modules, pictures, dryRun, progress }: StoredAdoption,
): Promise<{
  contract: Contract;
  report: ImportReport;
  lookUps: NonNullable<MigrationRequest["lookUps"]>;
}> {
  const sets = new Map([...modules].map((module) => [module, offerSet(module, root)]));
  const offer = (module: string): OfferedSet => sets.get(module) ?? offerSet(module, root);
  const { report, contract } = await takePictures(root, {
    stored: [...sets.values()],
    file: stored === "all" ? undefined : resolve(cwd, stored),
    column,
    more: (before) => namedInCode(pictures, before, offer),
    dryRun,
    progress,
  });
  const { icons } = indexContract(manifestOf(contract));
  const lookUps = [...sets.keys()].flatMap((module) => {
    const id = setIdOf(module);
    const tables = contract.lookUps?.[id];
    return tables
      ? [[module, { ...tables, icons, entry: `${contract.name}/pictures/${id}` }] as const]
      : [];
  });
  return { contract, report, lookUps: Object.fromEntries(lookUps) };
}
