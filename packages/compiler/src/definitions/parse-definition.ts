import type { ElementType } from "react";
import { z } from "zod";
import { ContractError } from "../messages/contract-error.js";
import type { IconDefinition } from "../model/icon-definition.js";
import { isComponent } from "../modules/is-component.js";
import { nameProblem } from "../model/name-problem.js";
import { causesOf, versionSchema } from "../model/schemas.js";
import { COLOR_MODES } from "@icon-contract/svg/color-mode";

const component = z.custom<ElementType>(isComponent);

const artwork = z.union(
  [
    component,
    z.strictObject({
      component,
      props: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])),
    }),
    z.strictObject({ svg: z.string() }),
    z.strictObject({ iconify: z.string() }),
  ],
  {
    error: ({ input }) =>
      input === undefined
        ? "is missing or undefined; check that the provider still exports this glyph"
        : "must be a React component, { component, props } or { svg }, or { iconify } for an Iconify set",
  },
);

// Not `optional`: `undefined` is what a glyph that the provider dropped looks like.
const variants = { regular: artwork.exactOptional(), filled: artwork.exactOptional() };

const sizes = z.record(
  z.string().regex(/^[1-9]\d{0,3}$/),
  z
    .strictObject(variants)
    .refine(({ regular, filled }) => regular ?? filled, "needs a regular or a filled drawing"),
  {
    error: ({ code }) =>
      code === "invalid_key" ? "a size must be a whole number of pixels, as 16" : undefined,
  },
);

const text = z.string().trim().min(1, "must not be blank");

const formerName = z.string().superRefine((name, context) => {
  const problem = nameProblem(name);
  if (problem) context.addIssue(problem);
});

const definition = z.strictObject({
  ...variants,
  sizes: sizes.optional(),
  keepPaths: z.boolean().optional(),
  colors: z.enum(COLOR_MODES).optional(),
  meaning: text.nullish(),
  category: text.optional(),
  keywords: z.array(text).optional(),
  since: versionSchema.optional(),
  standard: text.optional(),
  mirror: z.boolean().optional(),
  deprecated: text.optional(),
  formerNames: z.array(formerName).optional(),
  equivalents: z.record(text, z.array(text)).optional(),
});

/** Checks a definition's default export, since the build runs definitions without their types. */
export function parseDefinition(value: unknown): IconDefinition {
  if (value === undefined) throw new ContractError("the file has no default export");
  const result = definition.safeParse(value);
  if (!result.success) throw new ContractError(causesOf(result.error).join("; "));
  const { colors, regular, filled, sizes } = result.data;
  if (colors && !regular && !filled && !sizes) {
    throw new ContractError(
      "colors: applies to this file's regular and filled, and it has neither",
    );
  }
  return result.data;
}
