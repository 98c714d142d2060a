import { lookUpName } from "@icon-contract/contracts/look-up-name";
import type { Contract } from "@icon-contract/contracts/parse-contract";
import { kebabCase } from "./kebab-case.js";

/**
 * The command that promotes a Fluent glyph. A parsed glyph holds only letters and digits, and the
 * placeholders are quoted, so no shell reads any of it as syntax.
 */
export function addCommand(contract: Contract, command: string, glyph: string): string {
  const guess = kebabCase(glyph);
  const name = lookUpName(contract, guess, true).status === "unknown" ? guess : '"<name>"';
  return `${command} add ${name} --fluent ${glyph} --meaning "<text>" --category "<category>"`;
}
