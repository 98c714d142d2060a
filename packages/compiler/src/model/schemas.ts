import semver from "semver";
import { z } from "zod";

export const versionSchema = z
  .string()
  .refine((text) => semver.valid(text) === text, "must be a version, as 1.2.0");

/** Each problem, after the path of the field that has it. */
export function causesOf({ issues }: z.ZodError): string[] {
  return issues.map(({ path, message }) =>
    path.length > 0 ? `${path.join(".")}: ${message}` : message,
  );
}

const text = z.string().trim().min(1, "must not be blank");

export const translationSchema = z.strictObject({
  label: text.optional(),
  keywords: z.array(text).optional(),
});
