import { existsSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { ancestors, packageFields } from "@icon-contract/project/find-package";
import { packageManagerOf } from "@icon-contract/project/package-manager";
import { globSync } from "tinyglobby";
import { parseDocument } from "yaml";
import { readText } from "../files/read-text.js";

export const PNPM_WORKSPACE = "pnpm-workspace.yaml";

/** A monorepo, as its package manager sees it. */
export interface Workspace {
  root: string;
  /** The folders of its packages, without the root. */
  members: string[];
}

/** The path from one folder to another, as a manifest or a Dockerfile writes it. */
export function pathBetween(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, "/") || ".";
}

export function isWithin(folder: string, path: string): boolean {
  return ancestors(path).includes(folder);
}

function patternsOf(folder: string, isPnpm: boolean): string[] {
  const file = join(folder, PNPM_WORKSPACE);
  if (isPnpm && !existsSync(file)) return [];
  const listed: unknown = isPnpm
    ? parseDocument(readText(file)).toJS()
    : packageFields(folder).workspaces;
  const patterns: unknown = Array.isArray(listed) ? listed : Object(listed).packages;
  // A single app may have the file too, for pnpm's settings, and some list themselves in it.
  return Array.isArray(patterns) ? patterns.map(String).filter((it) => !/^\.\/?$/.test(it)) : [];
}

/** The nearest workspace around `folder`, whether or not that is one of its packages. */
export function findWorkspace(folder: string): Workspace | undefined {
  const isPnpm = packageManagerOf(folder) === "pnpm";
  for (const root of ancestors(folder)) {
    const patterns = patternsOf(root, isPnpm);
    if (patterns.length === 0) continue;
    const manifests = globSync(
      patterns.map((pattern) => `${pattern.replace(/\/$/, "")}/package.json`),
      { cwd: root, ignore: ["**/node_modules/**"], expandDirectories: false },
    );
    const members = manifests.map((file) => dirname(resolve(root, file)));
    return { root, members: members.filter((it) => it !== root).sort() };
  }
  return undefined;
}

/** What the package.json in `folder` asks for under `name`. */
export function specifierOf(name: string, folder: string): string | undefined {
  const { dependencies, devDependencies } = packageFields(folder);
  const specifier: unknown = { ...Object(devDependencies), ...Object(dependencies) }[name];
  return typeof specifier === "string" ? specifier : undefined;
}
