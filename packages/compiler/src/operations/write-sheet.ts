import { relative, sep } from "node:path";
import { compileContract } from "../compile/compile-contract.js";
import { findCodeUses, projectPaths, requirePaths } from "../edit/code-uses.js";
import { writeOutput } from "../edit/write-output.js";
import type { Progress } from "../messages/progress.js";
import { namesOf, type Contract } from "../model/contract.js";
import { sheetText } from "../sheet/sheet-text.js";
import type { CodeOptions } from "./revise-icons.js";

/** Writes the names of the contract at `root` as a sheet, with their uses in `code` or the project. */
export async function writeSheet(
  root: string,
  { file, code, cwd }: CodeOptions & { file: string },
  progress?: Progress,
): Promise<Contract> {
  const paths = code.length > 0 ? requirePaths(code) : projectPaths(root, cwd);
  const contract = await compileContract(root, progress);
  const current = new Map(
    contract.icons.flatMap((icon) => namesOf(icon).map((it) => [it, icon.name])),
  );
  const search = { contract, names: [...current.keys()], paths, cwd };

  const places = new Map<string, string[]>();
  for (const { path, uses } of findCodeUses(root, search, progress)) {
    for (const use of uses.filter(({ found }) => found)) {
      const name = current.get(use.name) ?? use.name;
      const list = places.get(name) ?? [];
      list.push(`${relative(cwd, path).replaceAll(sep, "/")}:${use.line}`);
      places.set(name, list);
    }
  }
  writeOutput(file, sheetText(contract, places));
  return contract;
}
