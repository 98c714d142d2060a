import { extendPath, parseJson } from "@icon-contract/gallery/json";
import { z } from "zod";
import { findLine } from "./find-line.js";
import { unknownFields } from "./unknown-fields.js";

const MAX_PROBLEMS = 5;

const optionalText = z.string().nullish();

/** One of our own words, which people type in any case, as they do icon names. */
function word<Value>(schema: z.ZodType<Value>): z.ZodOptional<z.ZodType<Value | null>> {
  const tidy = (value: unknown): unknown =>
    typeof value === "string"
      ? value
          .trim()
          .toLowerCase()
          .replace(/[\s_]+/g, "-")
      : value;
  return z.preprocess(tidy, schema).nullish();
}

const item = z.object({
  label: z.string().regex(/\S/, "must not be blank"),
  // The backend does not know the contract. Whatever it sends is for `parseIconName` to judge.
  icon: z.unknown().optional(),
});

const command = item.extend({
  action: word(z.enum(["refresh", "filter", "copy", "export", "dismiss", "sign-out"])),
});

const status = item.extend({
  detail: optionalText,
  section: word(z.string()),
  tone: word(z.enum(["success", "warning", "danger", "info", "discovery", "subtle"])),
});

const screen = z.object({
  title: optionalText,
  navigation: z.array(command.extend({ section: word(z.string()) })),
  toolbar: z.array(command),
  statuses: z.array(status),
});

export type Screen = z.infer<typeof screen>;
export type Command = z.infer<typeof command>;
export type Status = z.infer<typeof status>;

export interface ParsedScreen {
  screen: Screen;
  /** A line for each field that was left out. */
  warning?: string | undefined;
}

/** The body of `GET /api/screen`. */
export type ScreenResponse = { file: string } & (ParsedScreen | { error: string });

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

/** Parses the data file and checks its shape. The error has one line per problem. */
export function parseScreen(text: string): ParsedScreen {
  const sent = parseJson(text);
  const result = screen.safeParse(sent, { error: describeIssue });
  if (result.success) {
    const warning = unknownFields(text, sent, result.data).join("\n");
    return { screen: result.data, warning: warning || undefined };
  }
  const { issues } = result.error;
  const problems = issues.slice(0, MAX_PROBLEMS).map(({ path, message }) => {
    const field = path.reduce(extendPath, "") || "the top level";
    return `Line ${findLine(text, path)}: ${field} ${message}.`;
  });
  if (issues.length > MAX_PROBLEMS) problems.push(`And ${issues.length - MAX_PROBLEMS} more.`);
  throw new Error(problems.join("\n"));
}
