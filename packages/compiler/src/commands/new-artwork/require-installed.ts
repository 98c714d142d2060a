import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { ContractError } from "../../contract-error.js";

// Not `require.resolve`: pnpm's NODE_PATH would also find the dependencies of dependencies.
function isInstalled(name: string, folder: string): boolean {
  if (existsSync(join(folder, "node_modules", name, "package.json"))) return true;
  return dirname(folder) !== folder && isInstalled(name, dirname(folder));
}

export function requireInstalled(name: string, root: string): void {
  if (isInstalled(name, root)) return;
  throw new ContractError(
    `${name} is not installed. Install it from the repository's root:\n  pnpm --filter ./packages/icons add --save-dev ${name}`,
  );
}
