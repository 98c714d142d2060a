import { describe, expect, it } from "vitest";
import { outline } from "./test/contract-facts.js";
import { openApp } from "./test/open-app.js";
import { engine } from "./test/use-engine.js";

const status = (code) => (response) => response.writeHead(code).end();
const body = (type, text) => (response) =>
  response.writeHead(200, { "content-type": type }).end(text);
const script = (text) => body("text/javascript", text);

const NETWORK_FAULTS = {
  "404 after a deploy": status(404),
  "503": status(503),
  "429": status(429),
  "a dropped connection": (response) => response.destroy(),
  "HTML with status 200": body("text/html", "<!doctype html><title>App</title>"),
};

const WRONG_MODULES = {
  "an empty module": script(""),
  "a module that throws": script("throw new Error('broken')"),
  "a module of the wrong shape": script("export default { name: 'add' }"),
  "a module that is wrong deep down": script("export default [[['g', {}, [42]]]]"),
};

/** The icon beside a healthy one, under an input whose text stands for the app's state. */
async function showScreen(app) {
  await app.page.evaluate(async () => {
    await preload("user");
    window.draw = (key) =>
      show(
        h(
          "main",
          null,
          h("input"),
          h(Icon, { key, name: "add", size: 24, "aria-label": "Add" }),
          h(Icon, { name: "user" }),
        ),
      );
    draw();
    document.querySelector("input").value = "draft";
  });
}

async function expectContainedFailure(app) {
  await expect.poll(app.drawn).toEqual(["error", outline("user")]);
  const box = await app.page.box('[role="img"][aria-label="Add"]');
  expect(box).toMatchObject({ width: 24, height: 24 });
  expect(await app.page.evaluate(() => document.querySelector("input").value)).toBe("draft");
  expect(await app.reports()).toEqual(["add: load-failed"]);
  expect(await app.problems()).toEqual([]);
}

/**
 * Tells a test when a try is over: its import has failed, and its 5-second limit is lifted. In
 * a browser that remembers failures, a retry goes on after that import, with another URL.
 */
async function failWith503(app) {
  app.answer("add", status(503));
  await app.page.evaluate(() => {
    Object.assign(window, { failures: 0, startedAt: clock.now });
    addEventListener("vite:preloadError", () => failures++);
  });
  const progress = () => ({
    failures,
    isWaiting: [...clock.timers.values()].some(
      (it) => it.delay === 5000 && it.createdAt > startedAt,
    ),
  });
  return (failures) =>
    expect.poll(() => app.page.evaluate(progress)).toEqual({ failures, isWaiting: false });
}

/** Counts after a round trip to the server, which any request already made would precede. */
async function requestsForAdd(app) {
  await app.page.evaluate(() => fetch("/chunks.json").then((response) => response.text()));
  return app.fetched().filter((name) => name === "add").length;
}

// The newest Chromium forgets a failed import by itself. Most browsers in use do not.
const MEMORIES = engine === "chromium" ? [false, true] : [false];

describe.each([
  ...[18, 19].map((react) => ({ react, remembersFailures: false })),
  ...MEMORIES.slice(1).map((remembersFailures) => ({ react: 19, remembersFailures })),
])("a failed load, React $react, as in older Chromium: $remembersFailures", (browser) => {
  it.each(Object.entries(NETWORK_FAULTS))("is contained and recovers: %s", async (_, fault) => {
    const app = await openApp(browser);
    app.answer("add", fault);
    await showScreen(app);
    await expectContainedFailure(app);
    expect(await app.page.evaluate(() => preload(["add", "user"]))).toEqual({
      loaded: ["user"],
      failed: ["add"],
      unknown: [],
    });

    app.answer("add", undefined);
    expect((await app.page.evaluate(() => preload("add"))).loaded).toEqual(["add"]);
    expect(await app.drawn()).toEqual([outline("add"), outline("user")]);
    expect(await app.reports()).toEqual(["add: load-failed"]);
  });

  it.each(Object.entries(WRONG_MODULES))("is contained: %s", async (_, fault) => {
    const app = await openApp(browser);
    app.answer("add", fault);
    await showScreen(app);
    await expectContainedFailure(app);
    expect((await app.page.evaluate(() => preload("add"))).failed).toEqual(["add"]);
  });
});

describe.each(MEMORIES)("a failed load, as in older Chromium: %s", (remembersFailures) => {
  it.each([
    ["add", '"add"'],
    ["glyph-pack", "iconNames"],
  ])("of %s recovers when the error holds no URL, as in Safari", async (chunk, names) => {
    const app = await openApp({ remembersFailures });
    await app.page.evaluate(() =>
      addEventListener("vite:preloadError", ({ payload }) => {
        payload.message = "Importing a module script failed.";
      }),
    );
    const failed = async () => (await app.page.evaluate(`preload(${names})`)).failed;
    app.answer(chunk, status(503));
    expect(await failed()).toContain("add");
    expect(await failed()).toContain("add");
    app.answer(chunk, undefined);
    expect(await failed()).toEqual([]);
    expect(app.fetched()).toEqual([chunk, chunk, chunk]);
  });

  it("is contained and recovers when the app cancels vite:preloadError", async () => {
    const app = await openApp({ remembersFailures });
    app.answer("add", status(404));
    await app.page.evaluate(() => addEventListener("vite:preloadError", (e) => e.preventDefault()));
    await showScreen(app);
    await expectContainedFailure(app);
    app.answer("add", undefined);
    await app.runFor(1000);
    await expect.poll(app.drawn).toEqual([outline("add"), outline("user")]);
  });

  it("settles preload at 5 seconds when a response never ends, and takes it if it does", async () => {
    const app = await openApp({ remembersFailures });
    let stalled;
    app.answer("add", (response) => {
      stalled = response.writeHead(200, { "content-type": "text/javascript" });
      stalled.write("export default ");
    });
    await showScreen(app);
    await app.page.evaluate(() => void preload("add").then((result) => (window.result = result)));
    await expect.poll(app.fetched).toContain("add");

    await app.runFor(4999);
    expect(await app.page.evaluate(() => window.result)).toBeUndefined();
    await app.runFor(1);
    // The clock stands still meanwhile: preload only lets React commit first.
    await expect.poll(() => app.page.evaluate(() => window.result?.failed)).toEqual(["add"]);
    await expectContainedFailure(app);

    stalled.end('[["M0 0h9v9z"]]');
    await expect.poll(app.drawn).toEqual(["M0 0h9v9z", outline("user")]);
  });

  it("is retried after 1, 4 and 16 seconds, and then left", async () => {
    const app = await openApp({ remembersFailures });
    const failuresReach = await failWith503(app);
    await showScreen(app);
    await failuresReach(1);
    for (const [at, delay] of [1000, 4000, 16_000].entries()) {
      await app.runFor(delay - 1);
      expect(await requestsForAdd(app)).toBe(at + 1);
      await app.runFor(1);
      await failuresReach(at + 2);
    }
    await app.runFor(3_600_000);
    expect(await requestsForAdd(app)).toBe(4);
    await expectContainedFailure(app);
  });

  it("causes no request on re-rendering, nor on remounting within a minute", async () => {
    const app = await openApp({ remembersFailures });
    const failuresReach = await failWith503(app);
    await showScreen(app);
    await failuresReach(1);
    await app.page.evaluate(() => [0, 0, 1, 2, 3].forEach((key) => draw(key)));
    expect(await requestsForAdd(app)).toBe(1);

    await app.page.evaluate(() => clock.setSystemTime(2 * 3_600_000));
    await app.page.evaluate(() => draw(3));
    expect(await requestsForAdd(app)).toBe(1);
    app.answer("add", undefined);
    await app.page.evaluate(() => draw(4));
    await expect.poll(app.drawn).toEqual([outline("add"), outline("user")]);
  });

  it("recovers mounted icons on a retry", async () => {
    const app = await openApp({ remembersFailures });
    app.answer("add", status(503));
    await showScreen(app);
    await expectContainedFailure(app);
    app.answer("add", undefined);
    await app.runFor(1000);
    await expect.poll(app.drawn).toEqual([outline("add"), outline("user")]);
  });

  it("recovers mounted icons when the browser comes back online", async () => {
    const app = await openApp({ remembersFailures });
    app.answer("add", (response) => response.destroy());
    await app.page.evaluate(() => show(h(Icon, { name: "add" })));
    await expect.poll(app.drawn).toEqual(["error"]);
    app.answer("add", undefined);
    await app.page.evaluate(() => dispatchEvent(new Event("online")));
    await expect.poll(app.drawn).toEqual([outline("add")]);
  });

  it("reaches later listeners, with its cause, past ones that throw or reject", async () => {
    const app = await openApp({ remembersFailures });
    app.answer("add", status(404));
    const seen = await app.page.evaluate(async () => {
      const causes = [];
      onIconError(() => {
        throw new Error("thrown");
      });
      onIconError(() => Promise.reject(new Error("rejected")));
      onIconError(({ cause }) => causes.push(cause.name));
      return { failed: (await preload("add")).failed, causes };
    });
    expect(seen).toEqual({ failed: ["add"], causes: ["TypeError"] });
    await expect
      .poll(async () => (await app.problems()).join())
      .toMatch(/error: Error: thrown.*error: Error: rejected/s);
    expect((await app.problems()).filter((text) => text.startsWith("uncaught"))).toEqual([]);
  });
});

it.runIf(engine === "chromium")("the flag for older Chromium does make it remember", async () => {
  const app = await openApp({ remembersFailures: true });
  const load = () => app.page.evaluate(() => loadRoute().then(Boolean, () => false));
  app.answer("route", status(503));
  expect(await load()).toBe(false);
  app.answer("route", undefined);
  expect(await load()).toBe(false);
});
