import type { Contract } from "../model/contract.js";
import { drawingsOf } from "../model/drawings.js";
import { STANDARD_FORMAT } from "../standard/standard-files.js";

/** What lets another contract extend this one with no provider: above all, the compiled artwork. */
export function drawingsFile({ icons, notices, canvas, translations, lookUps }: Contract): string {
  const file = {
    formatVersion: STANDARD_FORMAT,
    drawings: Object.fromEntries(icons.map((icon) => [icon.name, drawingsOf(icon)])),
    notices,
    canvas,
    ...(Object.keys(translations).length > 0 && { translations }),
    ...(Object.keys(lookUps).length > 0 && { lookUps }),
  };
  return `${JSON.stringify(file)}\n`;
}
