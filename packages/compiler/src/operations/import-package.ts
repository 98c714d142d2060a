import type { Contract } from "../model/contract.js";
import type { ImportReport } from "../stored/format-import.js";
import { offerSet } from "../stored/providers/offer-set.js";
import { takePictures, type Taking } from "../stored/take-pictures.js";

/** Makes picture names of the glyphs of providers' modules or Iconify sets. */
export function importPackages(
  root: string,
  specifiers: readonly string[],
  options: Pick<Taking, "file" | "column" | "progress">,
): Promise<{ report: ImportReport; contract: Contract }> {
  const stored = [...new Set(specifiers)].map((specifier) => offerSet(specifier, root));
  return takePictures(root, { ...options, stored });
}
