import { join } from "node:path";
import { iconNames } from "@icon-contract/icons/contract";
import { beforeAll, describe, expect, test } from "vitest";
import { pathsOf } from "../consumers/test/artwork.js";
import { serveFolder } from "../support/static-server.js";
import { build, ENDPOINT, handled, isPack, scriptsIn, send, usePages } from "./test/app.js";

const { open } = usePages();

const MENU = ["user", "add", "premium"];

let folder;
let pack;
beforeAll(async () => {
  folder = await build("vite", { options: ENDPOINT });
  pack = `/${scriptsIn(folder).find(isPack).file}`;
});

/** Opens the app, and counts requests from the end of its start. */
async function openApp() {
  const visit = await open(folder);
  visit.requests.length = 0;
  return visit;
}

const markup = (page) => page.locator("#root").innerHTML();

test("one tick's names make one request, from icons and preload alike, and a name is asked once", async () => {
  const { page, problems, requests, drawn } = await openApp();
  const firstCommit = await page.evaluate(async () => {
    show(menu(["user", "home"]));
    await Promise.all([preload(["PREMIUM", "user"]), preload("add")]);
    return show(menu(["add", "premium", "user"]));
  });
  expect(firstCommit).toEqual(["add", "premium", "user"]);
  const positions = firstCommit.map((name) => iconNames.indexOf(name)).join(".");
  expect(requests.map((url) => url.replace(/v=[\d.-]+/, "v="))).toEqual([
    `/icons?v=&i=${positions}`,
  ]);

  await page.evaluate(() => show(menu(["add", "close"])));
  await expect.poll(drawn).toEqual(["add", "close"]);
  expect(requests[1]).toMatch(new RegExp(`&i=${iconNames.indexOf("close")}$`));
  expect(problems).toEqual([]);
});

test("every glyph of the contract passes the client's checks, from a URL without a word", async () => {
  const { page, requests } = await openApp();
  const firstCommit = await page.evaluate(async () => {
    await preload(window.iconNames);
    return show(menu(window.iconNames));
  });
  expect(firstCommit).toEqual(iconNames);
  expect(requests).not.toContain(pack);
  for (const url of requests) expect(url).toMatch(/^\/icons\?v=[\d.-]+&i=[\d.]{1,1900}$/);
});

test("the node stays the same while its glyph arrives", async () => {
  const { page, drawn } = await openApp();
  await page.evaluate(() => {
    show(menu(["user"]));
    window.node = document.querySelector("svg");
  });
  await expect.poll(drawn).toEqual(["user"]);
  expect(await page.evaluate(() => node === document.querySelector("svg"))).toBe(true);
});

const answering =
  (status, body, type = "application/json") =>
  (response) =>
    send(response, { status, headers: { "content-type": type }, body });

/** The handler's answer, after `edit` has had its way with the data. */
const edited =
  (edit) =>
  async (response, { request }) => {
    const answer = await handled(request);
    const data = JSON.parse(answer.body);
    edit(data);
    send(response, { ...answer, body: JSON.stringify(data) });
  };

const withShape = (shape) => edited(({ glyphs }) => (glyphs.user = [[shape]]));
const d = "M0 0h9v9z";

const FAULTS = {
  "404": answering(404, ""),
  "503": answering(503, "{}"),
  "a dropped connection": (response) => response.destroy(),
  "the app's HTML": answering(200, "<!doctype html><title>App</title>", "text/html"),
  "half an answer": answering(200, '{"revision":"1'),
  null: answering(200, "null"),
  "another revision": edited((data) => {
    data.revision = "9.0.0-1";
    data.glyphs.user = [[d]];
  }),
  "no glyphs": edited((data) => delete data.glyphs),
  "a name left out": edited(({ glyphs }) => delete glyphs.user),
  "markup for a glyph": edited(({ glyphs }) => (glyphs.user = "<path/>")),
  "a script": withShape(["script", {}]),
  "a link in a group": withShape(["g", {}, ["a", {}, d]]),
  "an event handler": withShape(["path", { d, onClick: "alert()" }]),
  "a style": withShape(["path", { d, style: "fill" }]),
  "inner HTML": withShape(["g", { dangerouslySetInnerHTML: "text" }]),
  "paint from a URL": withShape(["path", { d, fill: "URL(paint.svg#a)" }]),
  "an id of the page's": withShape(["path", { d, id: "root" }]),
  "a class of the page's": withShape(["path", { d, className: "overlay" }]),
  "2,500 nested groups": withShape(
    Array.from({ length: 2500 }).reduce((inner) => ["g", {}, inner], d),
  ),
  "130,000 paths": edited(({ glyphs }) => (glyphs.user = [Array(130_000).fill(d)])),
  "130,000 paths in a group": withShape(["g", {}].concat(Array(130_000).fill(d))),
  "a bad filled drawing": edited(({ glyphs }) => (glyphs.user = [[d], [["image", {}]]])),
};

describe("the pack takes over", () => {
  test.each(Object.entries(FAULTS))("from %s", async (_, fault) => {
    const { page, answers, requests, problems, reports } = await openApp();
    answers.set("/icons", fault);
    const firstCommit = await page.evaluate(async (names) => {
      await preload(names);
      return show(menu(names));
    }, MENU);

    expect(firstCommit).toEqual(MENU);
    const shapes = await page.$$eval("[data-icon=user] *", (all) =>
      all.map((e) => e.getAttribute("d")),
    );
    expect(shapes).toEqual(pathsOf("user"));
    expect(requests).toEqual([expect.stringContaining("/icons?"), pack]);
    expect(await reports()).toEqual([]);
    expect(problems.filter((text) => !text.includes("Failed to load resource"))).toEqual([]);
  });

  test("after two seconds without an answer, and the endpoint is not asked again", async () => {
    const { page, answers, requests, drawn, reports } = await openApp();
    answers.set("/icons", () => {});
    await page.evaluate((names) => show(menu(names)), MENU);
    await expect.poll(() => requests.length).toBe(1);
    await page.clock.runFor(1999);
    expect(await drawn()).toEqual(["loading", "loading", "loading"]);
    await page.clock.runFor(1);
    await expect.poll(drawn).toEqual(MENU);

    expect(await page.evaluate(() => show(menu(["close"])))).toEqual(["close"]);
    expect(requests.slice(1)).toEqual([pack]);
    expect(await reports()).toEqual([]);
  });

  test("from a redirect to another origin, which is not followed", async () => {
    const other = await serveFolder(join(folder, "nothing"));
    const { page, answers, requests } = await openApp();
    answers.set("/icons", (response) => response.writeHead(302, { location: other.url }).end());
    const { loaded } = await page.evaluate(() => preload("user"));
    await other.close();
    expect([loaded, other.requests, requests.at(-1)]).toEqual([["user"], [], pack]);
  });
});

test("names that were not asked for are ignored", async () => {
  const { page, answers, drawn } = await openApp();
  answers.set(
    "/icons",
    edited(({ glyphs }) => Object.assign(glyphs, { close: [[d]], hologram: [[d]], ...glyphs })),
  );
  await page.evaluate(() => preload("user"));
  answers.delete("/icons");
  expect(await page.evaluate(() => show(menu(["close", "hologram"])))).toEqual([]);
  await expect.poll(drawn).toEqual(["close", "error"]);
  expect(await markup(page)).not.toContain(d);
});

test("with both down the failure is contained, and one retry serves every name", async () => {
  const { page, answers, requests, drawn, reports } = await openApp();
  for (const path of ["/icons", pack]) answers.set(path, answering(503, ""));
  await page.evaluate((names) => show(menu(names)), MENU);
  await expect.poll(drawn).toEqual(["error", "error", "error"]);
  expect(await reports()).toEqual(MENU.map((name) => `${name}: load-failed`));

  answers.delete("/icons");
  await page.clock.runFor(1000);
  await expect.poll(drawn).toEqual(MENU);
  expect(requests).toEqual([requests[0], pack, requests[0]]);
});
