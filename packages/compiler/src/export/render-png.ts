import { Resvg } from "@resvg/resvg-js";
import { ContractError, messageOf } from "../messages/contract-error.js";

/** An SVG file as a PNG of its width and height, on a transparent ground. */
export function renderPng(svg: string): Buffer {
  try {
    return new Resvg(svg, { font: { loadSystemFonts: false }, logLevel: "off" }).render().asPng();
  } catch (cause) {
    throw new ContractError(`the drawing could not be rendered: ${messageOf(cause)}`, { cause });
  }
}
