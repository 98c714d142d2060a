import * as z from "zod";
import type { Canvas } from "./canvas.js";

const MAX_LENGTH = 4096;
// The run time's own attributes all start with `data-icon`.
const ATTRIBUTE = /^(data-(?!icon($|-))[a-z][a-z\d-]*|display|focusable|overflow)$/;

const length = z.number().positive().max(MAX_LENGTH);
const classes = z
  .string()
  .regex(/^[\w-]+( [\w-]+)*$/, "must be class names, with one space between them");

export const canvasSchema: z.ZodType<Canvas> = z.strictObject({
  grid: length,
  size: z
    .union([length, z.literal("auto")], { error: 'must be a number of pixels, or "auto"' })
    .optional(),
  baseline: z.boolean().optional(),
  align: z.enum(["text-bottom", "text-top", "middle"]).optional(),
  stroke: z
    .strictObject({
      width: z.number().min(0).max(MAX_LENGTH),
      cap: z.enum(["butt", "round", "square"]).optional(),
      join: z.enum(["miter", "round", "bevel"]).optional(),
    })
    .optional(),
  fill: z.enum(["none", "currentColor"]).optional(),
  className: classes.optional(),
  variantClasses: z.strictObject({ regular: classes, filled: classes }).optional(),
  attributes: z
    .record(
      z.string().regex(ATTRIBUTE),
      z.string().regex(/^[\w -]*$/, "may hold only letters, digits, spaces and hyphens"),
      {
        error: ({ code }) =>
          code === "invalid_key"
            ? "must be display, focusable, overflow or a data- attribute other than data-icon"
            : undefined,
      },
    )
    .optional(),
});
