import { lookUpName } from "../contract/look-up-name.js";
import type { Contract } from "../contract/parse-contract.js";
import type { FluentExport } from "../fluent-export.js";

/**
 * The command that promotes a Fluent glyph. A parsed glyph holds only letters and digits, and the
 * placeholders are quoted, so no shell reads any of it as syntax.
 */
export function addCommand(contract: Contract, { glyph }: FluentExport): string {
  const guess = glyph.replace(/(?<=[a-z0-9])(?=[A-Z])|(?<=[a-z])(?=\d)/g, "-").toLowerCase();
  const name = lookUpName(contract, guess, true).status === "unknown" ? guess : '"<name>"';
  return `pnpm icons add ${name} --fluent ${glyph} --meaning "<text>" --category "<category>"`;
}
