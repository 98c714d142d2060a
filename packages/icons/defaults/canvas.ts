import type { CanvasData } from "../src/icon/canvas-data.js";

/** Left undefined by a contract that declares no canvas. */
export const canvas: CanvasData | undefined = undefined;

/** Whether any name has drawings for particular sizes. */
export const hasSizes: boolean = false;

/** What `<Icon>` takes besides its own props. */
export type CanvasProps = unknown;
