import type { Position } from "@icon-contract/syntax/locator";

export interface Location extends Position {
  file: string;
  /** The name reaches the contract through props or constants, and only `--strict` fails on it. */
  indirect?: true;
}

export interface Located {
  locations: Location[];
}

/** Collects locations under one entry per key. */
export class Tally<Entry> {
  readonly #entries = new Map<string, Entry & Located>();

  add(key: string, location: Location, describe: () => Entry): void {
    const entry = this.#entries.get(key) ?? { ...describe(), locations: [] };
    this.#entries.set(key, entry);
    (entry as Located).locations.push(location);
  }

  has(key: string): boolean {
    return this.#entries.has(key);
  }

  mostUsedFirst(): (Entry & Located)[] {
    return [...this.#entries]
      .sort(([a, x], [b, y]) => y.locations.length - x.locations.length || (a < b ? -1 : 1))
      .map(([, entry]) => entry);
  }
}

export function countLocations(entries: readonly Located[]): number {
  return entries.reduce((sum, { locations }) => sum + locations.length, 0);
}
