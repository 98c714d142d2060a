import { formerNamePairs, type Contract } from "../contract.js";

/** The one generated source file that is committed, so that reviewers see names change. */
export const NAMES_MODULE = "icon-names.generated.ts";

export function namesModule(contract: Contract): string {
  const names = contract.icons.map(({ name }) => `  "${name}",\n`);
  const pairs = formerNamePairs(contract);
  const formerType = pairs.map(([former]) => `\n  | "${former}"`).join("") || " never";
  const formerRows = pairs.map(([former, current]) => `  ["${former}", "${current}"],\n`);

  return `// Generated from the definitions in icons/ by \`pnpm build\`. Do not edit.

/** The version of the contract, which is also the version of the package. */
export const contractVersion: string = "${contract.version}";

/** Every current name, in alphabetical order. */
export const iconNames = [
${names.join("")}] as const;

export type CurrentIconName = (typeof iconNames)[number];

/** Deprecated names. They still parse, compile and draw. */
export type FormerIconName =${formerType};

/** A name of the contract: one of \`iconNames\`, or a deprecated former name. */
export type IconName = CurrentIconName | FormerIconName;

export const formerNames: readonly (readonly [FormerIconName, CurrentIconName])[] = [
${formerRows.join("")}];
`;
}
