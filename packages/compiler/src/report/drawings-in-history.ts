import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { join, relative, sep } from "node:path";
import type { Drawing } from "@icon-contract/svg/drawing";
import { compileDefinition } from "../definitions/compile-definition.js";
import { readText } from "../files/read-text.js";
import { isExpected } from "../messages/contract-error.js";
import { SNAPSHOT_FILE, type Snapshot } from "../snapshot/snapshot.js";

/** Copies the icons folder of the commit that last changed the snapshot into `scratch`. */
function checkOutRelease(root: string, scratch: string): boolean {
  // An index of its own leaves the user's staged changes alone.
  const env = { ...process.env, GIT_INDEX_FILE: join(scratch, "index") };
  const git = (cwd: string, ...args: string[]): string =>
    execFileSync("git", args, { cwd, env, encoding: "utf8", stdio: "pipe" }).trim();
  try {
    const commit = git(root, "log", "-1", "--format=%H", "--", SNAPSHOT_FILE);
    if (!commit) return false;
    const top = git(root, "rev-parse", "--show-toplevel");
    const folder = relative(top, join(root, "icons")).replaceAll(sep, "/");
    git(top, "read-tree", `${commit}:${folder}`);
    git(top, "checkout-index", "--all", `--prefix=${join(scratch, "icons")}/`);
    return true;
  } catch {
    // There is no Git, no repository, or no such folder in that commit.
    return false;
  }
}

/** Compiles the definitions of these names as Git has them from the last release, where it can. */
export async function drawingsInHistory(
  root: string,
  names: readonly string[],
  { canvas }: Snapshot,
): Promise<Drawing[]> {
  // Inside the contract, so that the definitions find the packages that they import.
  const scratch = mkdtempSync(join(root, ".released-"));
  try {
    if (!checkOutRelease(root, scratch)) return [];
    const folder = join(scratch, "icons");
    const drawings: Drawing[] = [];
    for (const name of names) {
      try {
        const source = readText(join(folder, `${name}.ts`));
        const { definition } = await compileDefinition(folder, name, source, canvas);
        drawings.push(
          ...[definition.regular, definition.filled].flatMap((it) => it?.drawing ?? []),
        );
      } catch (error) {
        // The name had no definition, or its provider is gone.
        if (!isExpected(error)) throw error;
      }
    }
    return drawings;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
