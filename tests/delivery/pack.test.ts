import { iconNames } from "@icon-contract/icons/contract";
import { beforeAll, describe, expect, test } from "vitest";
import { build, FIRST_SCREEN, isPack, scriptsIn, usePages } from "./test/app.js";

const { open } = usePages();

const OTHERS = iconNames.filter((name) => ![...FIRST_SCREEN, "unlock"].includes(name));
const MENU = OTHERS.slice(100, 130);

function hold(answers, path) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  answers.set(path, (_, { serveFile }) => released.then(serveFile));
  return release;
}

describe.each([
  ["no plugin", undefined],
  ["the pack", { delivery: "pack" }],
])("with %s", (_, options) => {
  let folder;
  let scripts;
  let pack;
  beforeAll(async () => {
    folder = await build("vite", { options });
    scripts = scriptsIn(folder);
    pack = `/${scripts.find(isPack).file}`;
  });

  /** Opens the app, and counts requests from the end of its start. */
  async function openApp(settings) {
    const visit = await open(folder, settings);
    await expect.poll(visit.drawn).toEqual(FIRST_SCREEN);
    visit.requests.length = 0;
    return visit;
  }

  test("a picker makes one request, and nothing fails while it is on its way", async () => {
    const { page, answers, requests, drawn, reports, problems } = await openApp();
    const release = hold(answers, pack);
    await page.evaluate(() => {
      show(menu(window.iconNames));
      window.preloading = preload("user");
    });
    await expect.poll(() => requests).toEqual([pack]);
    await page.clock.runFor(5000);
    // The clock stands still meanwhile: preload only lets React commit first.
    expect((await page.evaluate(() => preloading)).failed).toEqual(["user"]);
    await page.clock.runFor(50_000);
    expect(await drawn()).not.toContain("error");

    release();
    await expect.poll(drawn).toEqual(iconNames);
    expect([requests, await reports(), problems]).toEqual([[pack], [], []]);
  });

  test("so does a picker that React renders in slices", async () => {
    const { page, requests, drawn } = await openApp({ realTime: true });
    await page.evaluate((names) => {
      // Slices need a clock that runs, but on a busy machine a timer could fire between two.
      window.setTimeout = () => 0;
      function SlowRow({ name }) {
        for (const until = performance.now() + 1; performance.now() < until;);
        return h(Icon, { name });
      }
      showLater(names.map((name) => h(SlowRow, { key: name, name })));
    }, OTHERS);
    await expect.poll(drawn).toEqual(OTHERS);
    expect(requests).toEqual([pack]);
  });

  test("once the pack is there, every icon draws in its first commit", async () => {
    const { page, requests } = await openApp();
    await page.evaluate((names) => preload(names), OTHERS.slice(0, 100));
    expect(await page.evaluate(() => show(menu(window.iconNames)))).toEqual(iconNames);
    expect(requests).toEqual([pack]);
  });

  test.each([
    ["fails", (response) => response.writeHead(503).end(), 0],
    ["hangs", () => {}, 60_000],
  ])("a pack that %s is contained, and reported once for each name", async (_, fault, wait) => {
    const { page, answers, requests, drawn, reports } = await openApp();
    answers.set(pack, fault);
    await page.evaluate((names) => show(menu(names)), OTHERS);
    await expect.poll(() => requests).toEqual([pack]);
    await page.clock.runFor(wait);
    await expect.poll(drawn).toEqual(OTHERS.map(() => "error"));
    expect(await reports()).toEqual(OTHERS.map((name) => `${name}: load-failed`));
  });

  test("a failed pack is retried in one request", async () => {
    const { page, answers, requests, drawn } = await openApp();
    answers.set(pack, (response) => response.writeHead(503).end());
    await page.evaluate((names) => show(menu(names)), OTHERS);
    await expect.poll(drawn).toEqual(OTHERS.map(() => "error"));
    answers.delete(pack);
    await page.clock.runFor(1000);
    await expect.poll(drawn).toEqual(OTHERS);
    expect(requests).toEqual([pack, pack]);
  });

  if (options) {
    test("the build is the app's own three files and the pack", () => {
      const names = scripts.map(({ file }) => file.replace(/-[\w-]{8}\.js$/, ""));
      expect(names.sort()).toEqual([
        "assets/calendar",
        "assets/glyph-pack",
        "assets/inbox",
        "main.js",
      ]);
    });
    return;
  }

  const moduleOf = (name) => `/${scripts.find(({ glyphs }) => String(glyphs) === name).file}`;

  test("a menu of 30 fetches only its own modules", async () => {
    const { page, requests, drawn } = await openApp();
    await page.evaluate((names) => show(menu(names)), MENU);
    await expect.poll(drawn).toEqual(MENU);
    expect(requests.toSorted()).toEqual(MENU.map(moduleOf).sort());
  });

  test("a module that waits behind others fails only when none has come for 5 seconds", async () => {
    const { page, answers, requests, drawn } = await openApp();
    const [add, user] = ["add", "user", "close"].map((name) => hold(answers, moduleOf(name)));
    await page.evaluate(() => show(menu(["add", "user", "close"])));
    await expect.poll(() => requests.length).toBe(3);
    await page.clock.runFor(4000);
    add();
    await expect.poll(drawn).toEqual(["add", "loading", "loading"]);
    await page.clock.runFor(4000);
    user();
    await expect.poll(drawn).toEqual(["add", "user", "loading"]);
    await page.clock.runFor(5000);
    await expect.poll(drawn).toEqual(["add", "user", "error"]);
  });
});
