import { readFileSync } from "node:fs";
import { importSvg } from "../import-svg.js";
import { serializeShapes } from "../serialize-shapes.js";
import { SvgError } from "../svg-error.js";

export const fixture = (path: string) => readFileSync(new URL(`${path}.svg`, import.meta.url));

export const svg = (body: string, attributes = 'viewBox="0 0 20 20"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${body}</svg>`;

export const markupOf = (source: Uint8Array | string) =>
  serializeShapes(importSvg(source).shapes, "$");

/** The message that `source` is refused with. */
export function refusalOf(source: Uint8Array | string) {
  try {
    importSvg(source);
  } catch (error) {
    if (error instanceof SvgError) return error.message;
    throw error;
  }
  throw new Error("The artwork was accepted.");
}
