import type { CanvasData } from "../src/glyphs/canvas-data.js";

/** Left undefined by a contract that declares no canvas. */
export const canvas: CanvasData | undefined = undefined;

/** Whether any name has drawings for particular sizes. */
export const hasSizes: boolean = false;

/** On a canvas, `<Icon>` also takes children. */
export type CanvasProps = Record<never, never>;
