import { readStoredValues } from "./read-stored-values.js";
import { isEmptyValue, type ReadOptions } from "./stored-value.js";
import { ValueTally, type TalliedValue } from "./value-tally.js";

/** A column may hold any number of URLs besides its names. */
const MOST_OTHERS = 1000;

/** Each name in an export once, with its rows, and then the first of its other values. */
export async function distinctValues(file: string, options: ReadOptions): Promise<TalliedValue[]> {
  const [names, others] = [new ValueTally(Infinity), new ValueTally(MOST_OTHERS)];
  await readStoredValues(file, options, (value, row) => {
    if (!isEmptyValue(value)) (options.isName(value) ? names : others).add(value.trim(), row);
  });
  return [...names.values(), ...others.values()];
}
