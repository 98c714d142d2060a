import { didYouMean } from "../messages/did-you-mean.js";
import { COLOR_MODES, type ColorMode } from "@icon-contract/svg/color-mode";
import { UsageError } from "./command.js";

export const COLORS_HELP = `auto: art in one colour follows the text, and other art keeps its colours (default)
                 original: it keeps its colours. current: all of it follows the text`;

/** The value of `--colors`, if it was given. */
export function colorsOption(text: string | undefined): ColorMode | undefined {
  const mode = COLOR_MODES.find((known) => known === text?.trim().toLowerCase());
  if (mode || text === undefined) return mode;
  throw new UsageError(
    `--colors takes auto, original or current, not ${JSON.stringify(text)}.${didYouMean(text, COLOR_MODES)}`,
  );
}
