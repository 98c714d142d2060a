import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../../../tests/support/chromium.js";
import { compareImport } from "../../../../tests/support/compare-import.js";
import { newApp } from "../test/team.js";
import { compilerRoot } from "../test/workspace.js";

const folder = join(compilerRoot, "../../node_modules/@primer/octicons/build/svg");

test("Octicons' files are drawn as the originals are, at each size that they were drawn for", async () => {
  const app = newApp();
  const files = readdirSync(folder).filter((file) => /^(al|be|c|logo-gist)/.test(file));
  for (const file of files) app.write(`../art/${file}`, readFileSync(join(folder, file)));
  await app.succeed("init", "icons", "--name", "@acme/icons", "--empty");
  await app.succeed("import", "art");

  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const results = await compareImport(browser, app.root);
  expect(results).toHaveLength(files.length);
  // A size on another grid is scaled there and back in 32-bit numbers, which can shade an edge.
  expect(results.filter(({ most }) => most > 8)).toEqual([]);
});
