import { packageRoot } from "../package-root.js";
import { runCommand } from "./run-command.js";

// Package managers run a script from its package's folder, and say in INIT_CWD where the user was.
const cwd = process.env.INIT_CWD ?? process.cwd();
process.chdir(packageRoot);

process.exitCode = await runCommand(process.argv.slice(2), {
  root: packageRoot,
  cwd,
  log: console.log,
  warn: console.error,
  // Loaded on demand: help, `check` and most refusals build nothing.
  async buildDist() {
    console.log("Rebuilding the package…");
    await (await import("../package-dist.js")).packageDist();
  },
});
