import { mkdirSync, mkdtempSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { Adoption } from "../../packages/compiler/src/adopt/adoption.js";
import { run, workspaceRoot } from "../../tests/support/run.js";

const COMPILER = join(workspaceRoot, "packages/compiler/bin/icon-contract.js");

export function temporaryFolder(): string {
  return realpathSync(mkdtempSync(join(tmpdir(), "icon-adoption-")));
}

export function writeFile(path: string, content: string | Buffer): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

/** Makes one of the workspace's folders a package of the app. */
export function link(app: string, name: string, folder: string): void {
  const path = join(app, "node_modules", name);
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(realpathSync(join(workspaceRoot, folder)), path, "junction");
}

/** Gives the app our packages and an empty contract. */
export async function addContract(app: string): Promise<void> {
  for (const name of ["icons", "compiler"]) link(app, `@icon-contract/${name}`, `packages/${name}`);
  const args = ["init", "own-icons", "--name", "@acme/icons", "--empty"];
  await run(process.execPath, [COMPILER, ...args], { cwd: app });
  mkdirSync(join(app, "node_modules/@acme"));
  symlinkSync(join(app, "own-icons"), join(app, "node_modules/@acme/icons"), "junction");
}

export async function adopt(app: string): Promise<{ report: Adoption; seconds: number }> {
  const start = performance.now();
  const { stdout } = await run(process.execPath, [COMPILER, "adopt", "--json"], { cwd: app });
  return { report: JSON.parse(stdout), seconds: (performance.now() - start) / 1000 };
}
