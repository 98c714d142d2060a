import { canvasSchema } from "@icon-contract/svg/canvas-schema";
import { z } from "zod";
import { iconDrawingsSchema } from "../model/drawings.js";
import type { Runtime } from "../model/runtime.js";
import { translationSchema } from "../model/schemas.js";

/**
 * The format of `runtime.json` and `drawings.json`. It goes up when the run time needs a module
 * that an earlier compiler does not write.
 */
export const STANDARD_FORMAT = 1;

const strings = z.record(z.string(), z.string());

export const runtimeSchema: z.ZodType<Runtime> = z.object({
  files: z.record(z.string().regex(/^dist(\/[\w-][\w.-]*)+$/), z.string()),
  stylesheet: z.string(),
  packageFields: z.record(z.string(), z.unknown()),
  licence: z.string(),
});

export const drawingsSchema = z.object({
  drawings: z.record(z.string(), iconDrawingsSchema),
  notices: strings,
  lookUps: z
    .record(
      z.string().regex(/^[\w-][\w.-]*$/),
      z.object({
        prefix: z.string(),
        exportNames: strings,
        listedNames: strings,
        idNames: strings,
      }),
    )
    .optional(),
  canvas: canvasSchema.optional(),
  translations: z.record(z.string(), z.record(z.string(), translationSchema)).optional(),
});
