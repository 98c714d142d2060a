// With a folder of checkouts: what `adopt` does to each. Without: its time on generated apps.
// `--quick` leaves out the type checks and the second run.
import { cpSync, readdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { addContract, adopt, temporaryFolder, writeFile } from "./app-folder.js";
import { copyCheckout } from "./copy-checkout.js";
import { writeGeneratedApp } from "./generated-app.js";
import { newErrors, typeErrors } from "./type-errors.js";

const SIZES = [
  [1000, 200],
  [10_000, 2000],
] as const;

const SIZED_NAME = /-(10|12|16|20|24|28|32|48|mini|micro|pair)(-|$)/;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { keep: { type: "boolean" }, quick: { type: "boolean" } },
});
const printRow = (...cells: unknown[]): void => console.log(`| ${cells.join(" | ")} |`);

function share(part: number, whole: number): string {
  return `${(Math.floor((part / whole) * 1000) / 10).toFixed(1)}%`;
}

function printHead(...titles: string[]): void {
  printRow(...titles);
  printRow(...titles.map(() => "---"));
}

async function inTemporaryFolder(work: (app: string) => Promise<void>): Promise<void> {
  const app = temporaryFolder();
  try {
    await work(app);
  } finally {
    if (values.keep) console.error(`Kept ${app}`);
    else rmSync(app, { recursive: true, force: true });
  }
}

async function measureCheckout(folder: string, name: string, app: string): Promise<void> {
  const providers = await copyCheckout(join(folder, name), app);
  await addContract(app);
  // Hidden in node_modules, where adopt does not look.
  cpSync(join(app, "source"), join(app, "node_modules/.before/source"), { recursive: true });
  const { report } = await adopt(app);
  if (values.keep) writeFile(join(app, "report.json"), JSON.stringify(report, null, 2));
  const again = values.quick ? undefined : await adopt(app);
  const {
    changedFiles,
    failures,
    glyphImports: { found, gone },
    left,
    names,
  } = report;
  const errors = values.quick
    ? undefined
    : newErrors(
        typeErrors(join(app, "node_modules/.before"), changedFiles),
        typeErrors(app, changedFiles),
      );
  const { tags = 0, plainTags = 0 } = report.mainProvider ?? {};
  const drafts = names.filter(({ status }) => status === "draft").length;
  printRow(
    name,
    providers.join(", "),
    found,
    share(gone, found),
    tags,
    share(plainTags, tags),
    names.length,
    drafts,
    names
      .filter(({ name }) => SIZED_NAME.test(name))
      .map(({ name }) => name)
      .join(", ") || "None",
    errors?.length ?? "-",
    again?.report.changedFiles.length ?? "-",
  );
  for (const { file, line, export: what, reason } of left)
    console.error(`  ${file}:${line} ${what}: ${reason}`);
  for (const { file, message } of failures) console.error(`  ${file}: ${message}`);
  for (const error of errors ?? []) console.error(`  ${error}`);
}

const [checkouts, ...only] = positionals;
if (checkouts) {
  printHead(
    "App",
    "Providers",
    "Glyph imports",
    "Gone",
    "Main provider's tags",
    "With no added prop",
    "Names",
    "Drafts",
    "Names with a size",
    "New type errors",
    "Second run",
  );
  const folder = resolve(process.env.INIT_CWD ?? ".", checkouts);
  const names = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  for (const name of only.length > 0 ? only : names.map((entry) => entry.name)) {
    await inTemporaryFolder((app) => measureCheckout(folder, name, app));
  }
} else {
  printHead("Files", "Names", "First run", "Second run");
  for (const [files, glyphs] of SIZES) {
    await inTemporaryFolder(async (app) => {
      writeGeneratedApp(app, files, glyphs);
      await addContract(app);
      const [first, second] = [await adopt(app), await adopt(app)];
      if (first.report.changedFiles.length !== files)
        throw new Error("Not every file was rewritten.");
      printRow(
        files,
        first.report.names.length,
        `${first.seconds.toFixed(1)} s`,
        `${second.seconds.toFixed(1)} s`,
      );
    });
  }
}
