import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { packPackages, type Tarballs } from "../../support/pack.js";

declare module "vitest" {
  interface ProvidedContext {
    consumersFolder: string;
    tarballs: Tarballs;
  }
}

/** Packs once for every test file. Set KEEP_CONSUMERS=1 to look at the projects afterwards. */
export async function setup(project: TestProject): Promise<() => void> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "icon-contract-consumers-")));
  project.provide("consumersFolder", folder);
  project.provide("tarballs", await packPackages(folder));

  return () => {
    if (process.env.KEEP_CONSUMERS) console.log(`The consumer projects are in ${folder}`);
    else rmSync(folder, { recursive: true, force: true });
  };
}
