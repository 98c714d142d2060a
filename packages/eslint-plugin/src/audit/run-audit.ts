import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { loadContract } from "@icon-contract/contracts/load-contract";
import { commandLine } from "@icon-contract/project/command-line";
import { isDefinitionFile, ownContracts } from "@icon-contract/contracts/project-contracts";
import { STANDARD_PACKAGE } from "@icon-contract/contracts/find-contracts";
import { decodeText } from "@icon-contract/project/decode-text";
import { quoted, reasonOf } from "@icon-contract/project/printable";
import { buildReport, type AuditReport } from "./build-report.js";
import { findFiles } from "@icon-contract/project/find-files";
import type { AuditArguments } from "./read-arguments.js";
import { createScanner, type FileScan } from "./scan-file.js";

function findIconsPackage(folders: readonly string[]): string {
  const names = new Set(folders.flatMap(ownContracts).map(({ name }) => name));
  if (names.size > 1) {
    throw new Error(
      `This project has the contracts ${[...names].join(" and ")}. Choose one with --package.`,
    );
  }
  return [...names][0] ?? STANDARD_PACKAGE;
}

/** Throws the reason where there is nothing to audit, or no contract to audit against. */
export function runAudit(options: AuditArguments, cwd: string): AuditReport {
  const missing = options.paths.find((path) => !existsSync(resolve(cwd, path)));
  if (missing !== undefined) throw new Error(`${quoted(missing)} does not exist.`);

  const scans = new Map<string, FileScan>();
  const shown = (path: string): string => relative(cwd, path).replaceAll(sep, "/") || ".";
  const fail = (path: string, error: unknown): void => {
    const failure = { message: reasonOf(error), position: { line: 1, column: 1 } };
    scans.set(shown(path), { names: [], providers: [], failure });
  };

  const paths = options.paths.map((path) => resolve(cwd, path));
  const files = findFiles(paths, cwd, fail);
  // In a monorepo, only some workspaces may have the package.
  const folders = new Set([...paths, ...files.map((file) => dirname(file)), cwd]);
  const iconsPackage = options.iconsPackage ?? findIconsPackage([...folders]);
  const { contract, problem } = loadContract(iconsPackage, [...folders]);
  if (!contract) throw new Error(problem);
  // A check that looked at nothing must not pass.
  if (files.length === 0 && scans.size === 0) {
    throw new Error(
      `No JavaScript or TypeScript files in ${options.paths.map(quoted).join(", ")}.`,
    );
  }

  // Beside a contract of the team's own, the standard one is one more source of icons to be rid of.
  const second = iconsPackage === STANDARD_PACKAGE ? [] : [STANDARD_PACKAGE];
  const scan = createScanner(iconsPackage, [...options.providers, ...second]);
  for (const file of files) {
    try {
      const found = scan(file, decodeText(readFileSync(file)));
      scans.set(shown(file), isDefinitionFile(file) ? { ...found, providers: [] } : found);
    } catch (error) {
      fail(file, error);
    }
  }
  return buildReport(contract, scans, commandLine(cwd));
}
