import { dirname, resolve } from "node:path";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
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

/** Of several contracts, the one that the file mentions. */
function foundPackage(context: Context): string {
  const names = ownContracts(dirname(pathOf(context))).map(({ name }) => name);
  const mentioned = names.filter((name) => context.sourceCode.text.includes(name));
  return mentioned.sort((a, b) => b.length - a.length)[0] ?? names[0] ?? DEFAULT_ICONS_PACKAGE;
}

/** The icons package that `settings["icon-contract"].package` names, or else the project has. */
export function iconsPackageOf(context: Context): string {
  const own = context.settings["icon-contract"] ?? {};
  if (typeof own === "object") {
    const name = ("package" in own ? own.package : undefined) ?? foundPackage(context);
    if (isPackageName(name)) return name;
  }
  throw new Error(
    `settings["icon-contract"] must look like { package: "@acme/icons" }, not ${JSON.stringify(own)}.`,
  );
}

/** Loads the linted file's contract at the first call, so that files without icons pay nothing. */
export function contractLoader(context: Context): () => LoadedContract {
  let loaded: LoadedContract | undefined;
  return () =>
    (loaded ??= loadContract(iconsPackageOf(context), [
      dirname(pathOf(context)),
      resolve(context.cwd),
    ]));
}

/** A listener for importing nodes that says, once a file, why there is no contract. */
export function missingContractListener(
  context: Context,
  report: (node: TSESTree.Node, problem: string) => void,
): (node: TSESTree.Node) => void {
  // A misspelt setting matches no import, and must not switch the rules off in silence.
  const packages = [iconsPackageOf(context), DEFAULT_ICONS_PACKAGE];
  let isChecked = false;
  return (node) => {
    const specifier = isChecked ? undefined : originOf(node)?.specifier;
    if (specifier === undefined || !packages.some((name) => isWithin(specifier, name))) return;
    isChecked = true;
    const { problem } = contractLoader(context)();
    if (problem !== undefined) report(node, problem);
  };
}
