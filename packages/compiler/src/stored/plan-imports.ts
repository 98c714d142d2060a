import { packageFields } from "@icon-contract/project/find-package";
import { fitDrawing } from "@icon-contract/svg/fit-drawing";
import type { Drawing } from "@icon-contract/svg/drawing";
import { requireInstalled } from "../files/require-installed.js";
import { licenceWarnings } from "../licences/find-credits.js";
import { providerNotice } from "../licences/provider-notice.js";
import type { Progress } from "../messages/progress.js";
import { byName, type Contract } from "../model/contract.js";
import { joinPictures } from "../pictures/join-pictures.js";
import {
  mapValues,
  pictureFilePath,
  readPictureSets,
  setIdOf,
  type Picture,
  type PictureSet,
} from "../pictures/picture-file.js";
import { compilePictures } from "../pictures/read-pictures.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import { glyphFinder } from "./glyph-finder.js";
import { planImport, type ImportChanges } from "./plan/plan-import.js";
import type { OfferedSet } from "./providers/offered-set.js";

/** What to take from one provider's module. */
export interface Wish {
  offered: OfferedSet;
  /** Spellings of the glyphs to take. Left out, all are taken. */
  only?: readonly string[] | undefined;
}

export interface SetReport extends ImportChanges {
  module: string;
  version: string;
  file: string;
  /** How many pictures the file has afterwards. */
  pictures: number;
  /** What its licence asks for, each to follow the words "the artwork". */
  warnings: string[];
}

export interface ImportPlan {
  sets: PictureSet[];
  reports: SetReport[];
  /** The contract as it will be, but for its version and notices. */
  contract: Contract;
}

function earlierOf(before: PictureSet | undefined, { canvas }: OfferedSet): Picture[] {
  const fit = (drawing: Drawing): Drawing => fitDrawing(drawing, before?.canvas, canvas);
  return (before?.pictures ?? []).map((picture) => ({
    ...picture,
    regular: fit(picture.regular),
    filled: picture.filled && fit(picture.filled),
    sizes: picture.sizes && mapValues(picture.sizes, fit),
  }));
}

function withPictures(contract: Contract, set: PictureSet, { renamed }: ImportChanges): Contract {
  const { icons, lookUps } = compilePictures([set], contract.canvas);
  const replaced = new Set([...icons.map(({ name }) => name), ...renamed.map(([from]) => from)]);
  const others = contract.icons.filter(({ name, file }) => file ?? !replaced.has(name));
  return {
    ...contract,
    icons: joinPictures(others, icons).sort(byName),
    lookUps: { ...contract.lookUps, ...lookUps },
  };
}

/** Plans the import of each wish in turn, so that an earlier one chooses its names first. */
export function planImports(
  root: string,
  wishes: readonly Wish[],
  { before, snapshot }: { before: Contract; snapshot: Snapshot },
  progress?: Progress,
): ImportPlan {
  const committed = readPictureSets(root);
  const plan: ImportPlan = { sets: [], reports: [], contract: before };
  const [first] = wishes;
  if (first && before.icons.length === 0 && !before.canvas) {
    plan.contract = { ...before, canvas: first.offered.canvas };
  }
  for (const { offered, only } of wishes) {
    const id = setIdOf(offered.module);
    const known = committed.find((set) => set.id === id);
    const wanted = only && new Set(only.map(glyphFinder(offered)));
    const { removed = [] } = known ?? {};
    const { pictures, changes } = planImport({
      offered,
      earlier: { pictures: earlierOf(known, offered), removed },
      isWanted: (glyph) =>
        !wanted || wanted.has(glyph.id) || wanted.has(glyph.weightOf ?? glyph.id),
      contract: plan.contract,
      snapshot,
      progress,
    });
    if (pictures.length === 0 && changes.failed.length === 0) continue;

    const { package: name, module, prefix, canvas } = offered;
    const version = String(packageFields(requireInstalled(name, root)).version);
    const sources = [{ package: name, module, export: `${prefix}:` }];
    const notice = providerNotice(name, root, sources);
    const set = { id, package: name, module, version, prefix, canvas, removed, notice, pictures };
    plan.sets.push(set);
    plan.reports.push({
      module,
      version,
      file: pictureFilePath(id),
      pictures: pictures.length,
      warnings: licenceWarnings(root, sources),
      ...changes,
    });
    plan.contract = withPictures(plan.contract, set, changes);
  }
  return plan;
}
