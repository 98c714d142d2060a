import { emulateSetting } from "@icon-contract/providers/component-traits";
import type { Editing } from "../edit/change-contract.js";
import { setText } from "../edit/definition-editor.js";
import { setConfigField } from "../edit/edit-config.js";
import { editSource } from "../edit/edit-source.js";
import { followNames } from "../edit/follow-names.js";
import { pictureFilePath, pictureFileText } from "../pictures/picture-file.js";
import type { ImportPlan } from "./plan-imports.js";

/** Writes the picture files, and what else in the contract's source has to follow them. */
export async function writeImport(root: string, plan: ImportPlan, editing: Editing): Promise<void> {
  const { before, transaction } = editing;
  for (const set of plan.sets) transaction.write(pictureFilePath(set.id), pictureFileText(set));

  const [first] = plan.sets;
  const { canvas } = plan.contract;
  if (first && canvas && !before.canvas) {
    await setConfigField(root, transaction, "canvas", canvas);
    const emulate = emulateSetting(first.package, first.version);
    if (emulate) await setConfigField(root, transaction, "emulate", emulate);
  }

  // A definition builds on the picture of its name, unless it says that it is a standard name's.
  const added = new Set(plan.reports.flatMap((report) => report.added));
  for (const { name, file, standard } of before.icons) {
    if (!added.has(name) || !file || !standard) continue;
    const source = editSource(root, file, (text) => setText(text, "standard", standard));
    await transaction.writeFormatted(file, source);
  }
  const renamed = plan.reports.flatMap((report) => report.renamed);
  if (renamed.length > 0) await followNames(editing, root, new Map(renamed));
}
