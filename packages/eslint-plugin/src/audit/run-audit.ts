import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { commandLine } from "@icon-contract/project/command-line";
import { isDefinitionFile } from "@icon-contract/contracts/project-contracts";
import { enclosingContract, STANDARD_PACKAGE } from "@icon-contract/contracts/find-contracts";
import { decodeText } from "@icon-contract/project/decode-text";
import { quoted, reasonOf } from "@icon-contract/project/printable";
import { auditedContracts, nameTest } from "./audited-contracts.js";
import { buildReport, type AuditReport } from "./build-report.js";
import { findFiles, SOURCE_FILE } from "@icon-contract/project/find-files";
import { mentionsInFile, OTHER_TEXT, type Mention } from "./mentions.js";
import type { AuditArguments } from "./read-arguments.js";
import { createScanner, type FileScan } from "./scan-file.js";

/** Makes a test for the files of a contract itself, which spell out every name that it has. */
function contractFileTest(): (file: string) => boolean {
  const known = new Map<string, boolean>();
  return (file) => {
    const folder = dirname(file);
    const contract = known.get(folder) ?? enclosingContract(folder) !== undefined;
    known.set(folder, contract);
    return contract;
  };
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
  const all = findFiles(paths, cwd, fail, new RegExp(`${SOURCE_FILE.source}|${OTHER_TEXT.source}`));
  const files = all.filter((file) => SOURCE_FILE.test(file));
  const folders = new Set([...paths, ...files.map((file) => dirname(file)), cwd]);
  const contracts = auditedContracts(options.iconsPackage, [...folders]);
  // A check that looked at nothing must not pass.
  if (files.length === 0 && scans.size === 0) {
    throw new Error(
      `No JavaScript or TypeScript files in ${options.paths.map(quoted).join(", ")}.`,
    );
  }

  // Beside a contract of the team's own, the standard one is one more source of icons to be rid of.
  const second = contracts.some(({ name }) => name === STANDARD_PACKAGE) ? [] : [STANDARD_PACKAGE];
  const scan = createScanner(contracts, [...options.providers, ...second]);
  const isContractFile = contractFileTest();
  const mentions = new Map<string, Mention[]>();
  for (const file of files) {
    try {
      const found = scan(file, decodeText(readFileSync(file)));
      scans.set(shown(file), isDefinitionFile(file) ? { ...found, providers: [] } : found);
      if (!isContractFile(file)) mentions.set(shown(file), found.mentions ?? []);
    } catch (error) {
      fail(file, error);
    }
  }
  // A script that could not be parsed may hold names too.
  const asText = all.filter((file) => OTHER_TEXT.test(file) || scans.get(shown(file))?.failure);
  for (const file of asText.filter((it) => !isContractFile(it))) {
    mentions.set(shown(file), mentionsInFile(file, nameTest(contracts)));
  }
  return buildReport(contracts, { scans, mentions }, commandLine(cwd));
}
