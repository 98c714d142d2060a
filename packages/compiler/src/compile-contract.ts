import { readdirSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { compileIcon } from "./compile-icon.js";
import type { CompiledIcon, Contract } from "./contract.js";
import { ContractError, messageOf } from "./contract-error.js";
import { nameClashes } from "./definitions/name-clashes.js";
import { readText } from "./read-text.js";
import { versionSchema } from "./schemas.js";

const versioned = z.object({ version: versionSchema });

function readVersion(root: string): string {
  try {
    return versioned.parse(JSON.parse(readText(join(root, "package.json")))).version;
  } catch (cause) {
    const problem = cause instanceof z.ZodError ? "needs a version, as 1.2.0" : messageOf(cause);
    throw new ContractError(`package.json: ${problem}`, { cause });
  }
}

/** Compiles every definition of the package at `root`, or throws with all of their faults. */
export async function compileContract(root: string): Promise<Contract> {
  const version = readVersion(root);
  const iconsFolder = join(root, "icons");
  const icons: CompiledIcon[] = [];
  const problems: string[] = [];

  // Hidden files are an editor's or the system's, not the user's.
  const files = readdirSync(iconsFolder).filter((file) => /^[^.].*\.[cm]?[jt]sx?$/i.test(file));
  await Promise.all(
    files.map(async (file) => {
      try {
        if (!file.endsWith(".ts")) throw new Error("a definition's file name must end in .ts");
        const source = readText(join(iconsFolder, file));
        icons.push(await compileIcon(iconsFolder, file.slice(0, -".ts".length), source));
      } catch (error) {
        problems.push(`icons/${file}: ${messageOf(error)}`);
      }
    }),
  );

  icons.sort((a, b) => (a.name < b.name ? -1 : 1));
  problems.push(...nameClashes(icons));
  if (files.length === 0) problems.push("icons/: there are no definitions");
  if (problems.length > 0) throw new ContractError(problems.sort().join("\n"));
  return { version, icons };
}
