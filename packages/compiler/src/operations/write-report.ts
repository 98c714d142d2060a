import { readParent } from "../compile/read-parent.js";
import { writeOutput } from "../edit/write-output.js";
import { changesAsData } from "../report/changes-as-data.js";
import { releasedDrawings } from "../report/released-icons.js";
import { reportPage } from "../report/report-page.js";
import { reportRows } from "../report/report-rows.js";
import type { Checked } from "./check-contract.js";

/** Writes what `checkContract` has found as one page of pictures. */
export async function writeReport(root: string, checked: Checked, file: string): Promise<void> {
  const { target, snapshot } = checked;
  const rows = reportRows(changesAsData(root, checked, snapshot), target, snapshot);
  const released = await releasedDrawings(root, snapshot, {
    names: rows.flatMap((row) => row.released ?? []),
    candidates: [...target.icons, ...(await readParent(root)).icons],
  });
  writeOutput(file, reportPage({ ...checked, rows, released }));
}
