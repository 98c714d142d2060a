import { MAX_INPUT_LENGTH } from "../contract/parse-icon-name.js";
import { emitIconError } from "./icon-errors.js";

// Unknown names come from outside, so the memory of them has to be bounded.
const MAX_REMEMBERED = 1000;

let reported = new Set<string>();
let reportedBefore = new Set<string>();

/** Text for any value. Objects are not asked, because their own conversion can throw. */
export function describeValue(value: unknown): string {
  return Object(value) === value ? `[${typeof value}]` : String(value);
}

export function reportUnknown(value: unknown): void {
  // A plain slice would keep the whole of a huge string alive; joining makes a copy.
  const name = [...describeValue(value).slice(0, MAX_INPUT_LENGTH)].join("");
  if (reported.has(name)) return;
  const isNew = !reportedBefore.has(name);
  if (reported.add(name).size >= MAX_REMEMBERED) {
    reportedBefore = reported;
    reported = new Set();
  }
  if (isNew) emitIconError({ name, reason: "unknown" });
}
