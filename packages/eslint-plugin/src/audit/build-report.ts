import { STANDARD_PACKAGE } from "@icon-contract/contracts/find-contracts";
import { addCommand } from "@icon-contract/providers/add-command";
import { FLUENT, parseFluentExport } from "@icon-contract/providers/fluent-export";
import { glyphOf } from "@icon-contract/providers/descriptors";
import { matchGlyph } from "@icon-contract/providers/match-glyph";
import type { AuditedContract } from "./audited-contracts.js";
import { nameReport, type NameReport } from "./name-report.js";
import type { ProjectScan } from "./scan-file.js";
import { Tally, type Located, type Location } from "./tally.js";

/** What `icon-audit --json` prints. Its names are those of the project's main contract. */
export interface AuditReport extends NameReport {
  formatVersion: 1;
  files: number;
  /** Only where there are several contracts: the main one's name, and the names of the others. */
  package?: string;
  otherContracts?: ({ package: string } & NameReport)[];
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

type TallyOf<Key extends keyof AuditReport> = AuditReport[Key] extends (infer Entry)[]
  ? Tally<Omit<Entry, "locations">>
  : never;

/** Sums up the scans. `program` starts each command. */
export function buildReport(
  [{ name: main, contract }, ...others]: readonly [AuditedContract, ...AuditedContract[]],
  project: ProjectScan,
  program: string,
): AuditReport {
  const providerImports: TallyOf<"providerImports"> = new Tally();
  const unnamedGlyphs: TallyOf<"unnamedGlyphs"> = new Tally();
  const failures: AuditReport["failures"] = [];

  for (const [file, { providers, failure }] of project.scans) {
    if (failure) failures.push({ file, ...failure.position, message: failure.message });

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

  const otherContracts = others
    .map((other) => ({ package: other.name, ...nameReport(other.name, other.contract, project) }))
    // The standard package is often installed only for the compiler's sake.
    .filter(
      (it) =>
        it.package !== STANDARD_PACKAGE || [it.used, it.unknown, it.dynamic].flat().length > 0,
    );
  return {
    formatVersion: 1,
    files: project.scans.size,
    ...nameReport(main, contract, project),
    providerImports: providerImports.mostUsedFirst(),
    unnamedGlyphs: unnamedGlyphs.mostUsedFirst(),
    failures,
    ...(otherContracts.length > 0 && { package: main, otherContracts }),
  };
}
