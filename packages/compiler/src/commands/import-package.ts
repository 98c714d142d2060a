import { resolve } from "node:path";
import { ContractError } from "../messages/contract-error.js";
import { count } from "../messages/count.js";
import { formatImport } from "../stored/format-import.js";
import { UsageError, type CommandContext } from "./command.js";

export const PACKAGE_OPTIONS = {
  only: { type: "string" },
  column: { type: "string" },
  json: { type: "boolean" },
} as const;

export const PACKAGE_SYNOPSIS = "import <package>... [--only <file> [--column <name>]] [--json]";

export const PACKAGE_HELP = `Takes a provider's glyphs, or an Iconify set's, as picture names, which need no meaning.
parseIconName then takes each of the provider's spellings. The drawings are written to
pictures/, so the provider can be uninstalled. After an upgrade, a second run adds what is
new, follows renames and keeps what the provider has dropped. For example:
lucide-react, @tabler/icons-react, react-icons/fa6, @iconify-json/mdi, @iconify/json#mdi.

  --only         Take only the glyphs that a list, a CSV export or a JSON file names
  --column       The column or JSON field that holds them, if it is not called "icon"
  --json         Print the report as JSON`;

interface PackageOptions {
  only?: string | undefined;
  column?: string | undefined;
  json?: boolean | undefined;
}

export async function importPackage(
  specifiers: readonly string[],
  { only, column, json }: PackageOptions,
  { root, cwd, program, log, progress }: CommandContext,
): Promise<void> {
  if (only === "") throw new UsageError("--only is blank.");
  if (column !== undefined && only === undefined)
    throw new UsageError("--column goes with --only.");
  // On demand, so that other commands do not load the readers of exports.
  const { importPackages } = await import("../operations/import-package.js");
  const file = only === undefined ? undefined : resolve(cwd, only);
  const { report, contract } = await importPackages(root, specifiers, { file, column, progress });
  const next = `The contract is at ${contract.version}. \`${program} check\` lists what has changed since its last release.`;
  log(
    json
      ? JSON.stringify({ formatVersion: 1, ...report }, null, 2)
      : [...formatImport(report), next].join("\n"),
  );
  const failed = report.imports.flatMap((it) => it.failed).length;
  if (failed > 0) throw new ContractError(`Left out ${count(failed, "glyph")}.`);
}
