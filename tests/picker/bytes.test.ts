import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { expect, test } from "vitest";
import { gzipped } from "../support/package-bytes.js";
import { tempApp } from "./test/picker-site.js";

const app = tempApp();
const MAIN = `import * as main from "@icon-contract/icons";\nconsole.log({ ...main });\n`;
const PICKER = `import * as picker from "@icon-contract/icons/picker";\nconsole.log({ ...picker });\n`;

/** A production build, without React and without the picker's catalog. */
async function bundle(source: string) {
  const input = join(app, "main.js");
  writeFileSync(input, source);
  const { output } = await build({
    configFile: false,
    logLevel: "error",
    root: app,
    define: { "process.env.NODE_ENV": '"production"' },
    build: { write: false, rolldownOptions: { input, external: [/^react/, /picker-data\.js$/] } },
  });
  const entry = output.find(({ isEntry }) => isEntry);
  const first = output.filter((it) => it === entry || entry.imports.includes(it.fileName));
  return {
    bytes: first.reduce((sum, { code }) => sum + gzipped(code), 0),
    modules: output.flatMap(({ moduleIds = [] }) => moduleIds),
  };
}

test("the picker's code, search included, is at most 6 kB, and in no app that does not import it", async () => {
  const [without, withPicker] = [await bundle(MAIN), await bundle(MAIN + PICKER)];
  const isPickers = (id: string) => /dist\/esm\/.*(picker|catalog|glyph-page|glyph-words)/.test(id);

  expect(withPicker.modules.filter(isPickers)).not.toEqual([]);
  expect(without.modules.filter(isPickers)).toEqual([]);
  expect(withPicker.bytes - without.bytes).toBeLessThanOrEqual(6000);
});
