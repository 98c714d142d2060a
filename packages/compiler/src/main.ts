import { processTerminal } from "./commands/process-terminal.js";
import { runCommand } from "./commands/run-command.js";

process.exitCode = await runCommand(process.argv.slice(2), processTerminal(process.cwd()));
