import { relative, sep } from "node:path";
import { shellWord } from "@icon-contract/project/command-line";
import { packageManagerOf, type PackageManager } from "@icon-contract/project/package-manager";
import type { Transaction } from "../files/transaction.js";
import { updatePackageJson } from "../files/package-json.js";

function withBuild(
  scripts: Record<string, unknown>,
  path: string,
  manager: PackageManager,
): Record<string, unknown> {
  const build = `icon-contract build --contract ${shellWord(path.startsWith("-") ? `./${path}` : path)}`;
  // An install must not fail for it: one without development dependencies has no compiler.
  const tryBuild = `${build} || exit 0`;
  // Yarn 2 and later run no `prepare`. They run no `prebuild` either, nor does npm with ignore-scripts.
  const onInstall = manager === "yarn" ? "postinstall" : "prepare";
  return {
    ...scripts,
    [onInstall]: scripts[onInstall] ? `${scripts[onInstall]} && (${tryBuild})` : tryBuild,
    // A pull can bring definitions without anything to install.
    ...(Boolean(scripts.dev) && { dev: `${build} && ${scripts.dev}` }),
    ...(Boolean(scripts.build) && { build: `${build} && ${scripts.build}` }),
  };
}

/** Makes the contract at `root` a dependency of `app`, which builds it on install and before it runs or builds. */
export function linkContract(
  app: string,
  root: string,
  name: string,
  transaction: Transaction,
): void {
  const path = relative(app, root).replaceAll(sep, "/");
  const manager = packageManagerOf(app);
  // For pnpm and Yarn, `file:` makes a copy, which no later build would reach.
  const protocol = ["pnpm", "yarn"].includes(manager) ? "link" : "file";
  updatePackageJson(app, transaction, ({ dependencies, scripts }) => {
    const entries = Object.entries({ ...Object(dependencies), [name]: `${protocol}:${path}` });
    return {
      scripts: withBuild(Object(scripts), path, manager),
      dependencies: Object.fromEntries(entries.sort(([a], [b]) => a.localeCompare(b, "en"))),
    };
  });
}
