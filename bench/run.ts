import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir, totalmem } from "node:os";
import { join } from "node:path";
import { launchChromium } from "../tests/support/chromium.js";
import { readArguments } from "./read-arguments.js";
import { markdownTable, type Target } from "./report/format.js";
import { buildPages, sitePath } from "./setup/build-pages.js";
import { installBenchProject } from "./setup/install-project.js";
import { pageOpener } from "./setup/open-page.js";
import { pageSources } from "./setup/page-sources.js";
import { readIcons } from "./setup/read-icons.js";
import { startSlowServer } from "./setup/slow-server.js";
import { writeFiles } from "./setup/write-files.js";

const { measures, rounds } = readArguments();
const fewRounds = Math.ceil(rounds / 5);
const folder = realpathSync(mkdtempSync(join(tmpdir(), "icon-contract-bench-")));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

console.error("Installing and building the contenders…");
const project = await installBenchProject(folder);
const icons = await readIcons(project);
writeFiles(project, pageSources(icons));
await buildPages(project);

const server = await startSlowServer(sitePath(project), icons.fluent);
const browser = await launchChromium();
const onPage = pageOpener(browser, server);
console.log(
  `${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB;` +
    ` Node ${process.versions.node}, Chromium ${browser.version()}.` +
    ` Medians and quartiles of ${rounds} rounds, or ${fewRounds} for the small builds, compiling and the audit.`,
);

const targets: Target[] = [];
for (const measure of measures) {
  const section = await measure({ project, icons, browser, onPage, rounds, fewRounds });
  console.log(`\n## ${section.title}\n\n${markdownTable(section.rows)}`);
  targets.push(...section.targets);
}
await browser.close();
server.close();

const rows = targets.map(({ measure, target, result, met }) => [
  measure,
  target,
  result,
  met ? "yes" : "no",
]);
console.log(`\n## Targets\n\n${markdownTable([["Measure", "Target", "Result", "Met"], ...rows])}`);
