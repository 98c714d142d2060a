import { reasonOf } from "@icon-contract/project/printable";
import { checkFailures } from "./check-failures.js";
import { formatReport } from "./format-report.js";
import { readArguments, USAGE } from "./read-arguments.js";
import { runAudit } from "./run-audit.js";

function main(): number {
  const options = readArguments(process.argv.slice(2));
  if (options.help) {
    process.stdout.write(USAGE);
    return 0;
  }
  const report = runAudit(options, process.cwd());
  process.stdout.write(
    options.json ? `${JSON.stringify(report, null, 2)}\n` : formatReport(report),
  );

  const { maxProviderImports, strict } = options;
  const failures =
    maxProviderImports === undefined ? [] : checkFailures(report, maxProviderImports, strict);
  if (failures.length === 0) return 0;
  process.stderr.write(`icon-audit: check failed: ${failures.join(", ")}.\n`);
  return 1;
}

// `icon-audit | head` closes the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  process.exitCode = main();
} catch (error) {
  process.stderr.write(`icon-audit: ${reasonOf(error)}\n`);
  process.exitCode = 2;
}
