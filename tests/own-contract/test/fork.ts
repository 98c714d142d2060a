import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { pnpm } from "../../support/pack.js";
import { workspaceRoot } from "../../support/run.js";

const NOT_IN_A_CLONE = new Set([".git", "node_modules", "dist", "generated"]);

/** A copy of this repository in `root`, installed, with a new name and version for the icons package. */
export async function forkRepository(root: string, identity: { name: string; version: string }) {
  cpSync(workspaceRoot, root, {
    recursive: true,
    filter: (path) => path === workspaceRoot || !NOT_IN_A_CLONE.has(basename(path)),
  });

  const fork = {
    root,
    read: (path: string) => readFileSync(join(root, path), "utf8"),
    version: (): string => JSON.parse(fork.read("packages/icons/package.json")).version,

    write(path: string, text: string) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), text);
    },

    pnpm: (...args: string[]) => pnpm(args, root),

    /** Packs what the last command built, so that a command that forgot to build shows. */
    async pack() {
      const tarball = join(root, `../icons-${fork.version()}.tgz`);
      await pnpm(
        ["pack", "--config.ignore-scripts=true", "--out", tarball],
        join(root, "packages/icons"),
      );
      return tarball;
    },
  };

  const manifest = "packages/icons/package.json";
  const renamed = { ...JSON.parse(fork.read(manifest)), ...identity };
  fork.write(manifest, `${JSON.stringify(renamed, null, 2)}\n`);
  await fork.pnpm("install", "--frozen-lockfile", "--prefer-offline");
  return fork;
}
