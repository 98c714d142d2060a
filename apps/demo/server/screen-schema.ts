import { z } from "zod";
import { extendPath } from "../src/json/json-path.js";

const MAX_PROBLEMS = 5;

const optionalText = z.string().nullish();

const item = z.object({
  label: z.string().regex(/\S/, "must not be blank"),
  // The backend does not know the contract. Whatever it sends is for `parseIconName` to judge.
  icon: z.unknown().optional(),
});

const command = item.extend({
  action: z.enum(["refresh", "filter", "copy", "export", "dismiss", "sign-out"]).nullish(),
});

const status = item.extend({
  detail: optionalText,
  section: optionalText,
  tone: z.enum(["success", "warning", "danger", "info", "discovery", "subtle"]).nullish(),
});

const screen = z.object({
  title: optionalText,
  navigation: z.array(command.extend({ section: optionalText })),
  toolbar: z.array(command),
  statuses: z.array(status),
});

export type Screen = z.infer<typeof screen>;
export type Command = z.infer<typeof command>;
export type Status = z.infer<typeof status>;

/** The body of `GET /api/screen`. */
export type ScreenResponse = { file: string } & ({ screen: Screen } | { error: string });

const KINDS: Record<string, string> = { array: "a list", object: "an object", string: "a string" };

function describeValue(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (typeof value === "object" && value !== null) return "an object";
  const text = JSON.stringify(value);
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

function describeIssue(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return "is missing";
  const found = describeValue(issue.input);
  if (issue.code === "invalid_type") return `must be ${KINDS[issue.expected]}, not ${found}`;
  if (issue.code === "invalid_value")
    return `must be one of ${issue.values.join(", ")}, not ${found}`;
  return undefined;
}

/** Checks the shape of the data file. The error has one line per problem. */
export function parseScreen(value: unknown): Screen {
  const result = screen.safeParse(value, { error: describeIssue });
  if (result.success) return result.data;
  const { issues } = result.error;
  const problems = issues
    .slice(0, MAX_PROBLEMS)
    .map(({ path, message }) => `${path.reduce(extendPath, "") || "The top level"} ${message}.`);
  if (issues.length > MAX_PROBLEMS) problems.push(`And ${issues.length - MAX_PROBLEMS} more.`);
  throw new Error(problems.join("\n"));
}
