import { spawnSync } from "node:child_process";
import { atMost, spread } from "../report/format.js";
import { interleave, median } from "../report/samples.js";
import { auditTree, FILE_COUNT, REFERENCE_COUNT } from "../setup/audit-tree.js";
import { writeFiles } from "../setup/write-files.js";
import type { Measure } from "./measure.js";

const ESLINT_CONFIG = `import iconContract from "@icon-contract/eslint-plugin";
import parser from "@typescript-eslint/parser";
export default [{ ...iconContract.configs.recommended, files: ["**/*.tsx"], languageOptions: { parser } }];
`;

interface Located {
  locations: unknown[];
}

/** Each tool's arguments, and a check that it really read the whole tree. */
const TOOLS = {
  "icon-audit": {
    args: ["node_modules/@icon-contract/eslint-plugin/bin/icon-audit.js", "src", "--json"],
    isComplete(output: string): boolean {
      const report: { used: Located[]; providerImports: Located[] } = JSON.parse(output);
      const found = [...report.used, ...report.providerImports];
      return found.flatMap(({ locations }) => locations).length === REFERENCE_COUNT;
    },
  },
  ESLint: {
    args: ["node_modules/eslint/bin/eslint.js", "src", "--format", "json"],
    isComplete(output: string): boolean {
      const results: { errorCount: number; fatalErrorCount: number }[] = JSON.parse(output);
      return (
        results.filter(({ fatalErrorCount }) => fatalErrorCount === 0).length === FILE_COUNT &&
        results.some(({ errorCount }) => errorCount > 0)
      );
    },
  },
};
const IDS = ["icon-audit", "ESLint"] as const;

export const audit: Measure = async ({ project, icons, fewRounds }) => {
  writeFiles(project, { ...auditTree(icons.fluent), "eslint.config.js": ESLINT_CONFIG });
  const samples = await interleave(IDS, fewRounds, async (id) => {
    const options = { cwd: project, encoding: "utf8", maxBuffer: Infinity } as const;
    const started = performance.now();
    // ESLint exits with 1 on this tree, so the output is checked instead of the exit code.
    const { stdout, stderr } = spawnSync(process.execPath, TOOLS[id].args, options);
    const time = performance.now() - started;
    if (!stdout || !TOOLS[id].isComplete(stdout))
      throw new Error(`${id} missed some of the tree. ${stderr}`);
    return time;
  });
  const share = median(samples("icon-audit")) / median(samples("ESLint"));

  return {
    title: "Auditing 1,120 files with 6,281 icon references",
    rows: [["Tool", "ms"], ...IDS.map((id) => [id, spread(samples(id))])],
    targets: [atMost("`icon-audit`'s time, against ESLint with only our rules", share, 1 / 5)],
  };
};
