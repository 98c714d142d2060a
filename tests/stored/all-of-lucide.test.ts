import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as lucide from "lucide-react";
import { iconNames } from "lucide-react/dynamic.mjs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { createApp } from "../adoption/test/app.js";
import { launchChromium } from "../support/chromium.js";
import { bytesOverReact } from "../support/package-bytes.js";
import { run, workspaceRoot } from "../support/run.js";
import { blank, differing, drawPage } from "./test/draw-page.js";

const SOURCE = readFileSync(new URL("app/lucide.tsx", import.meta.url), "utf8");
const glyphs = new Set(Object.values(lucide.icons));
const exportNames = Object.keys(lucide).filter((name) => glyphs.has(lucide[name]));
const NO_ICONS = ["🙂", "https://example.com/a.png", "house", "constructor", "Hous"];

let app, adoption, browser;

beforeAll(async () => {
  app = await createApp({
    "src/lucide.tsx": SOURCE,
    "src/dynamic.js": 'export { DynamicIcon } from "lucide-react/dynamic";\n',
    "before/lucide.tsx": SOURCE,
  });
  adoption = await app.adopt("src", "--stored", "all");
  app.link("@acme/icons", app.path("icons"));
  app.link("vite", join(workspaceRoot, "node_modules/vite"));
  app.link("@icon-contract/unplugin", join(workspaceRoot, "packages/unplugin"));
  browser = await launchChromium();
});
afterAll(() => browser?.close());

test("the app imports no provider, compiles, and releases with nothing to describe", async () => {
  expect(adoption.left).toEqual([]);
  expect(app.read("src/lucide.tsx")).not.toMatch(/from "lucide-react/);
  const options =
    "--noEmit --strict --skipLibCheck --jsx react-jsx --target es2023 --module preserve";
  const tsc = join(workspaceRoot, "node_modules/typescript/bin/tsc");
  await run(process.execPath, [tsc, ...options.split(" "), "src/lucide.tsx"], { cwd: app.root });
  expect((await app.command("release")).stdout).toContain("Recorded release 1.0.0");
});

test("each look-up draws what it drew, and a picker offers the same spellings", async () => {
  const cells = (tag: string, names: string[]) =>
    `...${JSON.stringify(names)}.map((name) => ["${tag} " + name, <app.${tag} name={name} />])`;
  const some = (names: string[]) =>
    names.filter((name, at) => at % 20 === 0 || /letter-?s/i.test(name));
  const page = (folder: string) => `import * as app from "./${folder}/lucide.tsx";
import "@acme/icons/styles.css";
const cells = [
  ${cells("ByKey", [...Object.keys(lucide.icons), ...NO_ICONS])},
  ${cells("ByExport", [...some(exportNames), ...NO_ICONS])},
  ${cells("ById", [...some(iconNames), "🙂", "House"])},
];
const facts = app.markupOf("home").then((markup) => ({ markup, ...app.pickerChoices }));`;
  const before = await drawPage(browser, app.root, page("before"));
  const after = await drawPage(browser, app.root, page("src"));
  expect(blank(before).filter((label) => !label.includes("🙂"))).toEqual([]);
  expect(differing(before, after)).toEqual([]);
  expect(after.facts).toEqual({ ...before.facts, keys: before.facts.keys.toSorted() });
});

test("parseIconName gives each of Lucide's spellings the name that is drawn from that glyph", async () => {
  const { parseIconName } = await import(app.path("icons/dist/esm/src/contract/index.js"));
  const { icons } = JSON.parse(app.read("icons/dist/contract.json"));
  const drawn = new Map(icons.map(({ name, source }) => [name, lucide[source.regular.export]]));
  const pascal = (id: string) => id.replace(/(?:^|-)(.)/g, (_, initial) => initial.toUpperCase());
  const wrong = [
    ...exportNames.map((name) => [name, name]),
    ...iconNames.flatMap((id) => [id, `lucide:${id}`].map((it) => [it, pascal(id)])),
  ].filter(
    ([spelling, name]) => lucide[name] && drawn.get(parseIconName(spelling)) !== lucide[name],
  );
  expect(wrong).toEqual([]);
});

test("with the plugin, the entry is at most a quarter of DynamicIcon's", async () => {
  const using = (from: string) =>
    `import { DynamicIcon } from ${JSON.stringify(from)};\nconsole.log(DynamicIcon);\n`;
  const theirs = await bytesOverReact(app.root, using("lucide-react/dynamic"));
  const ours = await bytesOverReact(app.root, using(app.path("src/dynamic.js")), {
    package: "@acme/icons",
    delivery: { endpoint: "/icons" },
  });
  expect(ours).toBeLessThanOrEqual(theirs / 4);
});
