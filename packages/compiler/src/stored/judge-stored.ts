import { nameFinder, type NameStatus } from "@icon-contract/contracts/look-up-name";
import { nameKey } from "@icon-contract/contracts/name-key";
import { quoted } from "@icon-contract/project/printable";
import { distance } from "fastest-levenshtein";
import { ContractError } from "../messages/contract-error.js";
import { didYouMean } from "../messages/did-you-mean.js";
import { namesOf, type CompiledIcon, type Contract } from "../model/contract.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import { readStoredValues } from "./values/read-stored-values.js";
import { isEmptyValue } from "./values/stored-value.js";
import { ValueTally, type TalliedValue } from "./values/value-tally.js";

const MOST_LISTED = 1000;
const MOST_REMEMBERED = 50_000;
const MOST_NEAREST = 3;

export interface UnknownValue extends TalliedValue {
  nearest: string[];
  /** The name that it gives, which the subset lacks. */
  outsideSubset?: string;
  /** Set if it is a name that the contract once had. */
  removed?: true;
}

/** What `check --stored --json` prints. */
export interface StoredVerdict {
  formatVersion: 1;
  contractVersion: string;
  column: string | null;
  subset: string | null;
  /** Rows. The last four add up to the first. */
  counts: { rows: number; current: number; former: number; unknown: number; empty: number };
  /** Each name that is stored, in whatever spelling, with its number of rows. */
  names: Record<string, number>;
  /** Those of them that are deprecated. */
  deprecated: string[];
  former: (TalliedValue & { current: string })[];
  /** The first thousand distinct values. */
  unknown: UnknownValue[];
}

export interface JudgeOptions {
  column?: string | undefined;
  subset?: string | undefined;
}

function membersOf({ icons, subsets }: Contract, subset: string | undefined): CompiledIcon[] {
  if (subset === undefined) return icons;
  if (!Object.hasOwn(subsets, subset)) {
    const hint = didYouMean(subset, Object.keys(subsets));
    throw new ContractError(`The contract has no subset ${quoted(subset)}.${hint}`);
  }
  const names = new Set(subsets[subset]);
  return icons.filter(({ name }) => names.has(name));
}

function nearestFinder(icons: readonly CompiledIcon[]): (value: string) => string[] {
  const keys = icons.flatMap((icon) => {
    const texts = [...namesOf(icon), ...(icon.spellings ?? [])];
    return [...new Set(texts.map(nameKey))].map((key) => ({ key, name: icon.name }));
  });
  return (value) => {
    const wanted = nameKey(value);
    if (!/^[\w:]+$/.test(wanted)) return [];
    const tolerance = Math.min(3, Math.ceil(wanted.length / 3));
    const near = keys
      .filter(({ key }) => Math.abs(key.length - wanted.length) <= tolerance)
      .map(({ key, name }) => ({ name, edits: distance(wanted, key) }))
      .filter(({ edits }) => edits <= tolerance)
      .sort((a, b) => a.edits - b.edits);
    return [...new Set(near.map(({ name }) => name))].slice(0, MOST_NEAREST);
  };
}

/** Judges every value of an export as `parseIconName` would read it. */
export async function judgeStored(
  file: string,
  contract: Contract,
  snapshot: Snapshot,
  { column, subset }: JudgeOptions,
): Promise<StoredVerdict> {
  const members = membersOf(contract, subset);
  const allowed = new Set(members.map(({ name }) => name));
  const find = nameFinder(contract.icons);
  const seen = new Map<string, NameStatus>();
  const names = new Map<string, number>();
  const [former, unknown] = [new ValueTally(MOST_LISTED), new ValueTally(MOST_LISTED)];
  let [rows, empty] = [0, 0];

  const isName = (text: string): boolean => find(text).status !== "unknown";
  const header = await readStoredValues(file, { column, isName }, (value, row) => {
    rows++;
    const found = seen.get(value) ?? find(value);
    if (found.current && seen.size < MOST_REMEMBERED) seen.set(value, found);
    if (found.current && allowed.has(found.current)) {
      names.set(found.current, (names.get(found.current) ?? 0) + 1);
      if (found.status === "former") former.add(value.trim(), row);
    } else if (isEmptyValue(value)) empty++;
    else unknown.add(value.trim(), row);
  });

  const nearest = nearestFinder(members);
  const { icons, formerNames, removedNames } = snapshot;
  const past = new Set(Object.keys({ ...icons, ...formerNames, ...removedNames }).map(nameKey));
  return {
    formatVersion: 1,
    contractVersion: contract.version,
    column: header ?? null,
    subset: subset ?? null,
    counts: {
      rows,
      current: rows - former.count - unknown.count - empty,
      former: former.count,
      unknown: unknown.count,
      empty,
    },
    names: Object.fromEntries([...names].sort(([a], [b]) => (a < b ? -1 : 1))),
    deprecated: members.filter((it) => it.deprecated && names.has(it.name)).map(({ name }) => name),
    former: former.values().map((it) => ({ ...it, current: find(it.value).current ?? "" })),
    unknown: unknown.values().map((it) => {
      const { current } = find(it.value);
      if (current) return { ...it, nearest: [], outsideSubset: current };
      return {
        ...it,
        nearest: nearest(it.value),
        ...(past.has(nameKey(it.value)) && { removed: true }),
      };
    }),
  };
}
