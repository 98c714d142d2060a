import { currentName } from "../contract/current-name.js";
import type { CurrentIconName, IconName } from "../../icon-names.generated.js";
import { parseIconName } from "../contract/parse-icon-name.js";
import { describeValue, reportUnknown } from "../errors/report-unknown.js";

/** Each list holds a value once, in the order it was first given. */
export interface PreloadResult {
  loaded: IconName[];
  failed: IconName[];
  unknown: string[];
}

function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && Symbol.iterator in Object(value);
}

/** Sorts `preload`'s argument into names and unknown values, and reports the unknown ones. */
export function readNames(input: unknown): { names: CurrentIconName[]; unknown: string[] } {
  const names = new Set<CurrentIconName>();
  const unknown = new Set<string>();
  const reject = (value: unknown): void => {
    unknown.add(describeValue(value));
    reportUnknown(value);
  };

  try {
    for (const value of isIterable(input) ? input : [input]) {
      const name = currentName(parseIconName(value));
      if (name) names.add(name);
      else if (value !== null && value !== undefined) reject(value);
    }
  } catch {
    // An iterator that throws must not reject `preload`, or lose the names it gave before.
    reject(input);
  }
  return { names: [...names], unknown: [...unknown] };
}
