import { join } from "node:path";
import { packageFields } from "@icon-contract/project/find-package";

function targetOf(entry: unknown): string | undefined {
  if (typeof entry === "string") return entry;
  return typeof entry === "object" && entry !== null && "default" in entry
    ? targetOf(entry.default)
    : undefined;
}

/**
 * The file that a package's `exports` give for `subpath`, under no condition. Not
 * `require.resolve`, which remembers where a link led before the package was upgraded.
 */
export function declaredEntry(folder: string, subpath: string): string | undefined {
  const target = targetOf(Object(packageFields(folder).exports)[subpath]);
  return target && join(folder, target);
}
