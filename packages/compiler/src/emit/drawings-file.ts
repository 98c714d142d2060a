import type { Contract } from "../model/contract.js";
import { STANDARD_FORMAT } from "../standard/standard-files.js";

/** The compiled artwork and its licences, which let a contract extend this one with no provider. */
export function drawingsFile({ icons, notices }: Contract): string {
  const drawings = icons.map(({ name, regular, filled }) => [
    name,
    { regular: regular.drawing, filled: filled?.drawing },
  ]);
  const file = { formatVersion: STANDARD_FORMAT, drawings: Object.fromEntries(drawings), notices };
  return `${JSON.stringify(file)}\n`;
}
