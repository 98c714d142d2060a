// The `icon-contract` command for this package, run from source so that it works in a fresh clone.
import { processTerminal } from "../../compiler/src/commands/process-terminal.js";
import { runCommand } from "../../compiler/src/commands/run-command.js";
import { buildRuntime, packageRoot } from "./build-runtime.js";

// Package managers run a script from its package's folder, and say in INIT_CWD where the user was.
const terminal = processTerminal(process.env.INIT_CWD ?? process.cwd());

await buildRuntime();
process.exitCode = await runCommand(process.argv.slice(2), terminal, packageRoot);
