import { dirname, resolve } from "node:path";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { contractsInUse, hasOnlyPictures } from "@icon-contract/contracts/contracts-in-use";
import {
  DEFAULT_ICONS_PACKAGE,
  isPackageName,
  isWithin,
} from "@icon-contract/contracts/icons-package";
import { loadContract, type LoadedContract } from "@icon-contract/contracts/load-contract";
import { ownContracts } from "@icon-contract/contracts/project-contracts";
import { originOf } from "@icon-contract/syntax/import-origin";

type Context = Pick<
  TSESLint.RuleContext<string, []>,
  "cwd" | "physicalFilename" | "settings" | "sourceCode"
>;

export function pathOf({ cwd, physicalFilename }: Context): string {
  return resolve(cwd, physicalFilename);
}

/** The package that `settings["icon-contract"].package` names. */
function settingOf({ settings }: Context): string | undefined {
  const own = settings["icon-contract"] ?? {};
  if (typeof own === "object") {
    const name = ("package" in own ? own.package : undefined) ?? undefined;
    if (name === undefined || isPackageName(name)) return name;
  }
  throw new Error(
    `settings["icon-contract"] must look like { package: "@acme/icons" }, not ${JSON.stringify(own)}.`,
  );
}

/** Every icons package whose names the file may use. */
export function iconsPackagesOf(context: Context): string[] {
  const setting = settingOf(context);
  if (setting !== undefined) return [setting];
  const folder = dirname(pathOf(context));
  const names = contractsInUse(folder).map(({ name }) => name);
  return ownContracts(folder).length > 0 ? names : [...new Set([...names, DEFAULT_ICONS_PACKAGE])];
}

/** Of several contracts, the one that the file imports, or else the one that has meanings. */
function foundPackage(context: Context): string {
  const own = ownContracts(dirname(pathOf(context)));
  if (own.length < 2) return own[0]?.name ?? DEFAULT_ICONS_PACKAGE;
  const { text } = context.sourceCode;
  const imported = own.filter(({ name }) => [..."\"'/"].some((end) => text.includes(name + end)));
  const candidates = imported.length > 0 ? imported : own;
  const chosen = candidates.find((contract) => !hasOnlyPictures(contract)) ?? candidates[0];
  return chosen?.name ?? DEFAULT_ICONS_PACKAGE;
}

/** The one icons package that fixes import. */
export function iconsPackageOf(context: Context): string {
  return settingOf(context) ?? foundPackage(context);
}

/** Loads a contract of the linted file at the first call, so that files without icons pay nothing. */
export function contractLoader(
  context: Context,
  iconsPackage = iconsPackageOf(context),
): () => LoadedContract {
  let loaded: LoadedContract | undefined;
  return () =>
    (loaded ??= loadContract(iconsPackage, [dirname(pathOf(context)), resolve(context.cwd)]));
}

/** A listener for importing nodes that says, once a file, why there is no contract. */
export function missingContractListener(
  context: Context,
  packages: readonly string[],
  report: (node: TSESTree.Node, problem: string) => void,
): (node: TSESTree.Node) => void {
  const checked = new Set<string>();
  return (node) => {
    const specifier = originOf(node)?.specifier ?? "";
    // A misspelt setting matches no import, and must not switch the rules off in silence.
    const name =
      packages.find((it) => isWithin(specifier, it)) ??
      (isWithin(specifier, DEFAULT_ICONS_PACKAGE) ? iconsPackageOf(context) : undefined);
    if (name === undefined || checked.has(name)) return;
    checked.add(name);
    const { problem } = contractLoader(context, name)();
    if (problem !== undefined) report(node, problem);
  };
}
