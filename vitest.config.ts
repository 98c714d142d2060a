import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { defineConfig } from "vitest/config";

const ALL = "{packages,internal,apps,tests}/*/vitest*.config.ts";

/** Other engines, hosts and package managers, and whole apps, which `npm run test:long` runs. */
const LONG = [
  "tests/*/vitest.{firefox,webkit}.config.ts",
  "apps/demo/vitest.config.ts",
  "tests/{adoption,backends,consumers,delivery,own-contract,picker,pipelines,stored,team-contract}/vitest*.config.ts",
];

// Every project and worker of a run finds the tarballs here, so that they are packed once.
const shared = mkdtempSync(join(tmpdir(), "icon-contract-run-"));
process.env.TEST_RUN_FOLDER = shared;
process.on("exit", () => rmSync(shared, { recursive: true, force: true }));

function projects(suite: string): string[] {
  if (suite === "long") return LONG;
  return suite === "short" ? [ALL, ...LONG.map((pattern) => `!${pattern}`)] : [ALL];
}

export default defineConfig(({ mode }) => ({ test: { projects: projects(mode), maxWorkers: 2 } }));
