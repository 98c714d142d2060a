import { existsSync } from "node:fs";
import { join } from "node:path";
import { CONFIG_FILE } from "@icon-contract/contracts/find-contracts";
import { findPackage, packageFields } from "@icon-contract/project/find-package";
import { ContractError } from "../messages/contract-error.js";
import type { ContractConfig } from "../model/contract-config.js";
import { readStandard, type Standard } from "../standard/read-standard.js";
import { readConfig } from "./read-config.js";

function requireNoCircle(chain: readonly string[]): void {
  const end = chain.findIndex((name, index) => chain.indexOf(name) < index);
  if (end < 0) return;
  throw new ContractError(
    `These contracts extend each other in a circle: ${chain.slice(0, end + 1).join(" extends ")}. Take "extends" out of one ${CONFIG_FILE}.`,
  );
}

// Contracts in a circle can never be built, so their built files cannot be what shows it.
async function followSources(folder: string, chain: string[], parent?: string): Promise<void> {
  if (parent === undefined) return;
  requireNoCircle([...chain, parent]);
  const next = findPackage(parent, folder);
  if (!next || !existsSync(join(next, CONFIG_FILE))) return;
  // Whatever else is wrong with the parent's source is for its own build to report.
  const config = await readConfig(next).catch(() => undefined);
  await followSources(next, [...chain, parent], config?.extends);
}

/** What the contract at `root` builds on: the package that it extends, or the standard contract. */
export async function readParent(root: string, config?: ContractConfig): Promise<Standard> {
  const { extends: name } = config ?? (await readConfig(root));
  const own = String(packageFields(root).name);
  await followSources(root, [own], name);
  const parent = readStandard(root, name);
  requireNoCircle([own, ...parent.lineage]);
  return parent;
}
