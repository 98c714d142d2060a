import type { AuditReport } from "./build-report.js";
import { plural } from "./format-report.js";
import { countLocations, type Located } from "./tally.js";

/** What fails a check, in a few words each. Only a `strict` one counts indirect uses. */
export function checkFailures(
  report: AuditReport,
  maxProviderImports: number,
  strict: boolean,
): string[] {
  const contracts = [report, ...(report.otherContracts ?? [])];
  const count = (list: "unknown" | "deprecated" | "retired"): number =>
    contracts
      .flatMap((contract): Located[] => contract[list] ?? [])
      .filter(({ locations }) => strict || locations.some(({ indirect }) => !indirect)).length;
  const counts: [count: number, limit: number, noun: string][] = [
    [countLocations(report.providerImports), maxProviderImports, "provider import"],
    [count("unknown"), 0, "unknown name"],
    [count("deprecated"), 0, "deprecated name"],
    [count("retired"), 0, "retired name"],
    [report.failures.length, 0, "unread file"],
  ];
  return counts
    .filter(([count, limit]) => count > limit)
    .map(([count, , noun]) => plural(count, noun));
}
