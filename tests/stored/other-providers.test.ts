import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { createApp } from "../adoption/test/app.js";
import { launchChromium } from "../support/chromium.js";
import { workspaceRoot } from "../support/run.js";
import { blank, differing, drawPage } from "./test/draw-page.js";

const SOURCE = readFileSync(new URL("app/others.tsx", import.meta.url), "utf8");

/** Each tag of the app, with the stored values and the props that it gets. */
const USES = [
  [
    "Tabler",
    ["IconAbacus", "IconHeartFilled", "IconNumber123"],
    ['color="red" stroke={1}', "size={32}"],
  ],
  ["Hero", ["AcademicCapIcon"], ["width={24}"]],
  ["Octicon", ["RepoIcon"], ["", "size={24}"]],
  ["RadixIcon", ["TokensIcon"], [""]],
  ["Awesome", ["FaBeerMugEmpty", "FaAnchor"], ["size={30}"]],
  [
    "Weighted",
    ["Acorn", "AlienIcon"],
    ["", 'weight="fill"', 'weight="bold"', 'weight="duotone" color="red"'],
  ],
] as const;

/** Artwork that is fitted to another provider's canvas is smoothed a little differently. */
const SMOOTHING = 64;

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser?.close());

test("an app that stores the names of six providers draws them from one contract", async () => {
  const app = await createApp({
    "src/others.tsx": SOURCE,
    "before/others.tsx": SOURCE,
    "used.csv": `id,icon\n${USES.flatMap(([, names]) => names)
      .map((name, at) => `${at},${name}\n`)
      .join("")}`,
  });
  const { left } = await app.adopt("src", "--stored", "used.csv");
  expect(left).toEqual([]);
  app.link("@acme/icons", app.path("icons"));

  const cells = USES.flatMap(([tag, names, props]) =>
    names.flatMap((name) =>
      props.map(
        (it) => `[${JSON.stringify(`${name} ${it}`)}, <app.${tag} name="${name}" ${it} />]`,
      ),
    ),
  );
  const page = (folder: string) =>
    `import * as app from "./${folder}/others.tsx";\nimport "@acme/icons/styles.css";\nconst cells = [${cells.join()}];`;
  const before = await drawPage(browser, app.root, page("before"));
  const after = await drawPage(browser, app.root, page("src"));
  expect(blank(before)).toEqual([]);
  expect(differing(before, after, SMOOTHING)).toEqual([]);
});

test("an Iconify set gives its aliases, its prefix and its categories", async () => {
  const app = await createApp({ "used.json": '["mdi:rocket", "HOUSE", "123"]' });
  app.link(
    "@iconify-json/mdi",
    join(workspaceRoot, "packages/compiler/node_modules/@iconify-json/mdi"),
  );
  await app.command("import", "@iconify-json/mdi", "--only", "used.json");
  const { parseIconName } = await import(app.path("icons/dist/esm/src/contract/index.js"));
  expect(["rocket", "mdi:house", "mdi:home", "123"].map(parseIconName)).toEqual([
    "rocket",
    "home",
    "home",
    "numeric",
  ]);
  const { icons } = JSON.parse(app.read("icons/dist/contract.json"));
  expect(icons.find(({ name }) => name === "home").category).toBe("home-automation");
  expect(app.read("icons/dist/THIRD-PARTY-NOTICES.md")).toContain("Apache");
});

const LOOK_UP = `import { icons, Trash2, Delete } from "lucide-react";
export const stored = (name) => icons[name];
export const tags = [<Trash2 />, <Delete />];
`;

test("without the flag, a look-up is left, and no name is taken that its provider has for another", async () => {
  const app = await createApp({ "src/app.jsx": LOOK_UP, "used.txt": "Delete\nTrash2\n" });
  const { left } = await app.adopt("src");
  expect(left).toMatchObject([{ export: "icons", reason: expect.stringContaining("--stored") }]);
  const { stored } = await app.adopt("src", "--stored", "used.txt");
  expect(stored.values.rowsToChange).toEqual([]);
  expect(app.read("src/app.jsx")).not.toContain('from "lucide-react"');
});

test("a dry run reports the rows that would clash with standard names, and writes nothing", async () => {
  const app = await createApp(
    { "src/app.jsx": LOOK_UP, "used.txt": "Carrot\nDelete\n" },
    { standard: true },
  );
  const stamps = app.stamps(app.path("src"));
  const { stored, left } = await app.adopt("src", "--stored", "used.txt", "--dry-run");
  expect(stored.values.rowsToChange).toEqual([
    { value: "Delete", to: "lucide-delete", count: 1, rows: [2] },
  ]);
  expect(left).toEqual([]);
  expect(app.stamps(app.path("src"))).toEqual(stamps);
  expect(() => app.read("icons/pictures/lucide-react.jsonl")).toThrow("ENOENT");
});
