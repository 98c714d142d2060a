import { z } from "zod";
import type { Drawing, Shape } from "@icon-contract/svg/drawing";
import type { Runtime } from "../model/runtime.js";
import { versionSchema } from "../model/schemas.js";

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

const shape: z.ZodType<Shape> = z.lazy(() =>
  z.object({ tag: z.string(), attributes: strings, children: z.array(shape) }),
);
const drawing: z.ZodType<Drawing> = z.looseObject({
  shapes: z.array(shape),
  multicolor: z.boolean(),
});

export const drawingsSchema = z.object({
  drawings: z.record(z.string(), z.object({ regular: drawing, filled: drawing.optional() })),
  notices: strings,
});

const source = z
  .looseObject({
    package: z.string(),
    export: z.string(),
    identical: z.array(z.string()).optional(),
  })
  .optional();

/** What the compiler takes from `contract.json`. */
export const manifestSchema = z.object({
  contractVersion: versionSchema,
  categories: z.array(z.string()),
  icons: z.array(
    z.object({
      name: z.string(),
      meaning: z.string(),
      category: z.string(),
      keywords: z.array(z.string()),
      since: versionSchema,
      mirror: z.boolean(),
      formerNames: z.array(z.string()),
      source: z.object({ regular: source, filled: source }),
      equivalents: z.record(z.string(), z.array(z.string())),
    }),
  ),
});
