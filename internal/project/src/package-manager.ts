import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { LOCKS } from "package-manager-detector/constants";
import { ancestors, packageFields } from "./find-package.js";

const MANAGERS = ["npm", "pnpm", "yarn", "bun"] as const;

export type PackageManager = (typeof MANAGERS)[number];

const named = (text: unknown): PackageManager | undefined =>
  MANAGERS.find((name) => name === String(text).split(/[@/]/)[0]);

/**
 * The package manager of the project that `folder` is in, else the one that is running. The
 * library's own detection is asynchronous, which a lint rule cannot be.
 */
export function packageManagerOf(folder: string): PackageManager {
  for (const project of ancestors(folder)) {
    const lock = Object.entries(LOCKS).find(([file]) => existsSync(join(project, file)));
    const manager = named(packageFields(project).packageManager) ?? named(lock?.[1]);
    if (manager) return manager;
  }
  return named(process.env.npm_config_user_agent) ?? "npm";
}

/** Whether the project of `folder` uses Yarn 2 or later, which has little in common with Yarn 1. */
export function usesModernYarn(folder: string): boolean {
  if (packageManagerOf(folder) !== "yarn") return false;
  return ancestors(folder).some((project) => {
    const lock = join(project, "yarn.lock");
    if (/^yarn@(?!1\.)/.test(String(packageFields(project).packageManager))) return true;
    if (!existsSync(lock)) return false;
    return (
      existsSync(join(project, ".yarnrc.yml")) || /^__metadata:/m.test(readFileSync(lock, "utf8"))
    );
  });
}
