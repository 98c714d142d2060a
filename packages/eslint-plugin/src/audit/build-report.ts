import { lookUpName } from "@icon-contract/contracts/look-up-name";
import type { Contract } from "@icon-contract/contracts/parse-contract";
import { addCommand } from "@icon-contract/providers/add-command";
import { FLUENT, parseFluentExport } from "@icon-contract/providers/fluent-export";
import { glyphOf } from "@icon-contract/providers/descriptors";
import { matchGlyph } from "@icon-contract/providers/match-glyph";
import type { Position } from "@icon-contract/syntax/locator";
import type { FileScan } from "./scan-file.js";

export interface Location extends Position {
  file: string;
}

interface Located {
  locations: Location[];
}

/** What `icon-audit --json` prints. */
export interface AuditReport {
  formatVersion: 1;
  contractVersion: string;
  files: number;
  used: ({ name: string } & Located)[];
  unused: string[];
  deprecated: ({ name: string; currentName: string } & Located)[];
  unknown: ({ name: string } & Located)[];
  dynamic: Location[];
  providerImports: ({
    module: string;
    /** Null for a module that is taken as a whole. */
    export: string | null;
    match: "same" | "near" | "none";
    names: string[];
  } & Located)[];
  unnamedGlyphs: ({ glyph: string; command: string } & Located)[];
  failures: (Location & { message: string })[];
}

/** Collects locations under one entry per key. */
class Tally<Entry> {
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

type TallyOf<Key extends keyof AuditReport> = AuditReport[Key] extends (infer Entry)[]
  ? Tally<Omit<Entry, "locations">>
  : never;

/** Sums up the scans, which are keyed by the file names to print. `program` starts each command. */
export function buildReport(
  contract: Contract,
  scans: ReadonlyMap<string, FileScan>,
  program: string,
): AuditReport {
  const used: TallyOf<"used"> = new Tally();
  const deprecated: TallyOf<"deprecated"> = new Tally();
  const unknown: TallyOf<"unknown"> = new Tally();
  const providerImports: TallyOf<"providerImports"> = new Tally();
  const unnamedGlyphs: TallyOf<"unnamedGlyphs"> = new Tally();
  const dynamic: Location[] = [];
  const failures: AuditReport["failures"] = [];

  for (const [file, { names, providers, failure }] of scans) {
    if (failure) failures.push({ file, ...failure.position, message: failure.message });

    for (const { text, via, position } of names) {
      const location = { file, ...position };
      if (text === undefined) {
        const last = dynamic.at(-1);
        const isRepeat =
          last?.file === file && last.line === position.line && last.column === position.column;
        if (!isRepeat) dynamic.push(location);
        continue;
      }
      const { status, current } = lookUpName(contract, text, via === "preload");
      if (status === "unknown") unknown.add(text, location, () => ({ name: text }));
      else used.add(current, location, () => ({ name: current }));
      if (status === "former") {
        deprecated.add(text, location, () => ({ name: text, currentName: current }));
      }
    }

    for (const { provider, exportName, position } of providers) {
      const location = { file, ...position };
      const { same, near } = matchGlyph(contract, glyphOf(provider, exportName));
      const match = same.length > 0 ? "same" : near.length > 0 ? "near" : "none";
      providerImports.add(`${provider.path} ${exportName ?? ""}`, location, () => ({
        module: provider.path,
        export: exportName ?? null,
        match,
        names: [...new Set([...same, ...near].map(({ name }) => name))],
      }));

      const fluent = provider.package === FLUENT && parseFluentExport(exportName ?? "");
      if (fluent && match === "none") {
        const { glyph } = fluent;
        unnamedGlyphs.add(glyph, location, () => ({
          glyph,
          command: addCommand(contract, program, glyph),
        }));
      }
    }
  }

  return {
    formatVersion: 1,
    contractVersion: contract.version,
    files: scans.size,
    used: used.mostUsedFirst(),
    unused: [...contract.icons.keys()].filter((name) => !used.has(name)),
    deprecated: deprecated.mostUsedFirst(),
    unknown: unknown.mostUsedFirst(),
    dynamic,
    providerImports: providerImports.mostUsedFirst(),
    unnamedGlyphs: unnamedGlyphs.mostUsedFirst(),
    failures,
  };
}

export function countLocations(entries: readonly Located[]): number {
  return entries.reduce((sum, { locations }) => sum + locations.length, 0);
}
