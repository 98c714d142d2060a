export const COLOR_MODES = ["auto", "original", "current"] as const;

/**
 * Whether artwork keeps its colours (`original`) or follows the text (`current`).
 * Under `auto`, art in one colour follows the text and other art keeps its colours.
 */
export type ColorMode = (typeof COLOR_MODES)[number];
