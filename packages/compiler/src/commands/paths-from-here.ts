import { existsSync } from "node:fs";
import { join, relative, sep } from "node:path";

const DEFINITION = /(?<![\w./\\-])icons\/(<name>\.ts|[a-z\d-]+\.ts|imported\.json)\b/g;

/**
 * The compiler names a definition by its path in the contract at `root`. This gives the path from
 * `cwd`, where `icons/logo.ts` would pass for a file beside the contract's package.json.
 */
export function pathsFromHere(message: string, root: string, cwd: string): string {
  return message.replace(DEFINITION, (path) => {
    const isDefinition = path.includes("<") || existsSync(join(root, path));
    if (!isDefinition || existsSync(join(cwd, path))) return path;
    return relative(cwd, join(root, path)).replaceAll(sep, "/");
  });
}
