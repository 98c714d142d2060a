import { lookUpName } from "@icon-contract/contracts/look-up-name";
import type { Contract } from "@icon-contract/contracts/parse-contract";
import type { ProjectScan } from "./scan-file.js";
import { Tally, type Located, type Location } from "./tally.js";

/** What the code does with the names of one contract. An optional list is absent when empty. */
export interface NameReport {
  contractVersion: string;
  used: ({ name: string } & Located)[];
  /** The names for which there is no sign of use at all. */
  unused: string[];
  /** The names that no code is seen to draw, and why they may be in use all the same. */
  maybeUsed?: ({ name: string; reason: "subset" | "picture" | "string" } & Located)[];
  /** Former names. */
  deprecated: ({ name: string; currentName: string } & Located)[];
  /** Names that their definition deprecates. */
  retired?: ({ name: string; reason: string } & Located)[];
  unknown: ({ name: string } & Located)[];
  dynamic: Location[];
}

/** Sorts the names that nothing is seen to draw. */
function notDrawn(
  contract: Contract,
  names: readonly string[],
  byFile: ProjectScan["mentions"],
): Pick<NameReport, "unused" | "maybeUsed"> {
  const mentioned = new Map<string, Location[]>(names.map((name) => [name, []]));
  for (const [file, mentions] of byFile) {
    for (const { text, position } of mentions) {
      mentioned.get(lookUpName(contract, text, false).current ?? "")?.push({ file, ...position });
    }
  }
  const inSubset = new Set(Object.values(contract.subsets).flat());
  const unused: string[] = [];
  const maybeUsed: NameReport["maybeUsed"] = [];
  for (const [name, locations] of mentioned) {
    if (inSubset.has(name)) maybeUsed.push({ name, reason: "subset", locations });
    else if (contract.icons.get(name)?.picture)
      maybeUsed.push({ name, reason: "picture", locations });
    else if (locations.length > 0) maybeUsed.push({ name, reason: "string", locations });
    else unused.push(name);
  }
  return { unused, ...(maybeUsed.length > 0 && { maybeUsed }) };
}

export function nameReport(
  iconsPackage: string,
  contract: Contract,
  { scans, mentions }: ProjectScan,
): NameReport {
  const used = new Tally<{ name: string }>();
  const deprecated = new Tally<{ name: string; currentName: string }>();
  const retired = new Tally<{ name: string; reason: string }>();
  const unknown = new Tally<{ name: string }>();
  const dynamic = new Map<string, Location>();

  for (const [file, { names }] of scans) {
    for (const { text, via, source, isLoose, position, ...use } of names) {
      if (use.iconsPackage !== iconsPackage) continue;
      const location: Location = {
        file,
        ...position,
        ...(source === "inferred" && { indirect: true }),
      };
      if (text === undefined) {
        dynamic.set(JSON.stringify(location), location);
        continue;
      }
      const { status, current } = lookUpName(contract, text, via === "preload");
      if (status === "unknown") {
        if (!isLoose) unknown.add(text, location, () => ({ name: text }));
        continue;
      }
      used.add(current, location, () => ({ name: current }));
      if (status === "former") {
        deprecated.add(text, location, () => ({ name: text, currentName: current }));
      }
      const reason = contract.icons.get(current)?.deprecated;
      if (reason !== undefined) retired.add(current, location, () => ({ name: current, reason }));
    }
  }

  const rest = [...contract.icons.keys()].filter((name) => !used.has(name));
  const retiredNames = retired.mostUsedFirst();
  return {
    contractVersion: contract.version,
    used: used.mostUsedFirst(),
    ...notDrawn(contract, rest, mentions),
    deprecated: deprecated.mostUsedFirst(),
    ...(retiredNames.length > 0 && { retired: retiredNames }),
    unknown: unknown.mostUsedFirst(),
    dynamic: [...dynamic.values()],
  };
}
