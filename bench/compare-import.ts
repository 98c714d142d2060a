import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { launchChromium } from "../tests/support/chromium.js";
import { compareImport } from "../tests/support/compare-import.js";

const repository = fileURLToPath(new URL("..", import.meta.url));
const [folder = join(repository, "node_modules/@primer/octicons/build/svg"), ...flags] =
  process.argv.slice(2);

const app = realpathSync(mkdtempSync(join(tmpdir(), "compare-import-")));
const browser = await launchChromium();
try {
  writeFileSync(join(app, "package.json"), '{ "name": "app" }');
  for (const name of ["@icon-contract/icons", "react", "react-dom"]) {
    const link = join(app, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(join(repository, "node_modules", name)), link, "junction");
  }
  const program = join(repository, "packages/compiler/bin/icon-contract.js");
  const run = (...args: string[]): number | null =>
    spawnSync(process.execPath, [program, ...args], {
      cwd: app,
      stdio: ["ignore", "ignore", "inherit"],
    }).status;
  run("init", "icons", "--name", "@acme/icons", "--empty");
  const code = run("import", resolve(folder), ...flags);

  const results = await compareImport(browser, join(app, "icons"));
  const different = results.filter(({ pixels }) => pixels > 0).sort((a, b) => b.most - a.most);
  for (const { file, pixels, most } of different) {
    console.log(`  ${file.split("/").at(-1)}: ${pixels} pixels differ, by at most ${most} of 255`);
  }
  console.log(
    `import exited with ${code} and took ${results.length} files. ${results.length - different.length} are the same in every pixel.`,
  );
} finally {
  await browser.close();
  rmSync(app, { recursive: true, force: true });
}
