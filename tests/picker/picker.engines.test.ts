import { iconCatalog } from "@icon-contract/icons/catalog";
import { IconPicker } from "@icon-contract/icons/picker";
import axe from "axe-core";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { beforeAll, expect, test } from "vitest";
import { engine, enginePage } from "../browser/test/use-engine.js";
import { buildSite, serveSite, tempApp } from "./test/picker-site.js";

const app = tempApp();
let site: string;
beforeAll(async () => void (site = await buildSite(app, "@icon-contract/icons")));

const inCategory = (category) =>
  iconCatalog.filter((it) => it.category === category).map(({ name }) => name);
const ACTIONS = inCategory("actions");
const LAST = inCategory("time").at(-1);

async function open(props = {}, { forcedColors = false, ...options } = {}) {
  const server = await serveSite(site, options);
  const page = await enginePage({ forcedColors });
  await page.goto(server.url);
  if (props) await page.evaluate((props) => show(props), props);
  const press = async (...keys) => {
    for (const key of keys) await page.press(key);
  };
  return {
    ...server,
    page,
    press,
    async search(text) {
      await page.evaluate(() => document.querySelector("[type=search]").select());
      await press(...text);
    },
    async click(selector) {
      const { x, y, width, height } = await page.box(selector);
      await page.mouse.move(Math.round(x + width / 2), Math.round(y + height / 2));
      await page.mouse.down();
      await page.mouse.up();
    },
    focusSearch: () => page.evaluate(() => document.querySelector("[type=search]").focus()),
    focused: () =>
      page.evaluate(() => {
        const { dataset, type, textContent } = document.activeElement;
        return dataset.name ?? (textContent || type);
      }),
    names: () => page.attributes("[role=option]", "data-name"),
    undrawn: () => page.$$eval("[role=option]:not(:has(svg > *))", (all) => all.length),
    text: async (selector) => (await page.texts(selector)).join(),
    sent: () => page.evaluate(() => [...new FormData(document.forms[0])]),
    changes: () => page.evaluate(() => changes),
    problems: () => page.evaluate(() => problems),
  };
}

async function violations(page) {
  await page.evaluate((source) => void (0, eval)(source), axe.source);
  return page.evaluate(async () => {
    // axe waits for timers of its own.
    clock.uninstall();
    const rules = { "target-size": { enabled: true } };
    const { violations } = await window.axe.run({
      preload: false,
      resultTypes: ["violations"],
      rules,
    });
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  });
}

test("draws its first screen from one request, with labels and groups, and passes axe", async () => {
  const { page, lazy, names, undrawn, problems } = await open({ defaultValue: "AUTO_FIX" });
  await expect.poll(undrawn).toBe(0);

  expect(lazy()).toEqual(["glyph-page-0"]);
  expect((await names()).slice(0, 48)).toEqual(ACTIONS.slice(0, 48));
  expect((await names()).length).toBeLessThan(100);
  expect(await page.attributes("[aria-selected=true]", "aria-label")).toEqual(["Auto fix"]);
  expect(await page.texts(".ic-picker-choice bdi")).toEqual(["Auto fix"]);
  expect((await page.attributes("[role=listbox] > *", "aria-label"))[0]).toBe("Actions");
  expect(await violations(page)).toEqual([]);
  expect(await problems()).toEqual([]);
});

test("searches by meaning, forgives a slip, announces the count and has an empty state", async () => {
  const { page, focusSearch, search, press, names, text, changes } = await open();
  await focusSearch();
  await search("trsh");
  await expect.poll(async () => (await names())[0]).toBe("delete");
  expect(await text("[role=status]")).toMatch(new RegExp(`^${(await names()).length} icons?$`));
  await press("Enter");
  expect(await changes()).toEqual(["delete"]);

  await search("zzqx");
  await expect.poll(() => text(".ic-picker-empty")).toBe("No icons found");
  expect(await text("[role=status]")).toBe("0 icons");
  await press("Enter");
  expect([await changes(), await page.evaluate(() => submissions)]).toEqual([["delete"], 0]);
  expect(await violations(page)).toEqual([]);
});

test.each([
  ["ltr", "ArrowRight"],
  ["rtl", "ArrowLeft"],
])("in %s text the grid is one tab stop, and every key moves as it looks", async (dir, onward) => {
  const { page, focusSearch, press, focused, changes, problems } = await open({}, { dir });
  const box = () => page.box("[role=option]:focus");
  await focusSearch();
  await press("ArrowDown");
  const first = await box();
  await press(onward);
  const second = await box();
  expect([await focused(), Math.sign(second.x - first.x)]).toEqual([
    ACTIONS[1],
    dir === "ltr" ? 1 : -1,
  ]);
  await press("ArrowDown");
  expect(await box()).toMatchObject({ x: second.x, y: second.y + 40 });

  const before = await focused();
  await press("PageDown", "PageDown");
  expect((await box()).x).toBe(second.x);
  expect(ACTIONS.slice(0, 48)).not.toContain(await focused());
  await press("PageUp", "PageUp");
  expect(await focused()).toBe(before);

  await press("End");
  expect(await focused()).toBe(LAST);
  const [list, last] = [await page.box("[role=listbox]"), await box()];
  expect(last.y + last.height).toBeLessThanOrEqual(list.y + list.height + 1);
  expect(await changes()).toEqual([]);
  await press(" ", "Home", "Enter");
  expect(await changes()).toEqual([LAST, ACTIONS[0]]);

  const [picture, label] = await page.boxes(".ic-picker-choice > :not(button)");
  const gap = Math.max(label.x - picture.x - picture.width, picture.x - label.x - label.width);
  expect(gap).toBeCloseTo(8, 0);

  await press("ArrowUp");
  const stops = [await focused()];
  for (let step = 0; step < 3; step++) {
    await press("Tab");
    stops.push(await focused());
  }
  expect(stops).toEqual(["search", ACTIONS[0], "Clear", "Save"]);
  expect(await problems()).toEqual([]);
});

test("keeps the focus on an option that scrolls away, and sends typing to the search", async () => {
  const { page, focusSearch, press, focused, names, undrawn } = await open();
  await focusSearch();
  await press("ArrowDown", "ArrowRight");
  await page.evaluate(() => document.querySelector("[role=listbox]").scrollTo(0, 1e6));
  await expect.poll(names).toContain(LAST);
  await expect.poll(undrawn).toBe(0);
  expect(await names()).not.toContain(ACTIONS[0]);
  expect(await focused()).toBe(ACTIONS[1]);

  await press(..."gear");
  await expect.poll(async () => (await names())[0]).toBe("settings");
  expect(await focused()).toBe("search");
});

test("lays its rows out again when it gets narrower", async () => {
  const { page, undrawn } = await open();
  await expect.poll(undrawn).toBe(0);
  await page.addStyle(".ic-picker { --icon-picker-width: 190px }");
  const lefts = async () => new Set((await page.boxes("[role=option]")).map(({ x }) => x)).size;
  await expect.poll(lefts).toBe(4);
});

test("works in a plain form, with required, clearing and reset", async () => {
  const props = { defaultValue: "AUTO_FIX", required: true };
  const { page, click, sent, changes, focused } = await open(props);
  expect(await sent()).toEqual([["icon", "AUTO_FIX"]]);
  await click("[data-name=add]");
  expect(await sent()).toEqual([["icon", "add"]]);

  await click(".ic-picker-choice button");
  await click("#save");
  expect([await sent(), await changes()]).toEqual([[["icon", ""]], ["add", null]]);
  expect([await page.evaluate(() => submissions), await focused()]).toEqual([0, "search"]);
  expect(await violations(page)).toEqual([]);

  await page.evaluate(() => document.forms[0].reset());
  await expect.poll(sent).toEqual([["icon", "AUTO_FIX"]]);
  await page.evaluate(() => document.forms[0].requestSubmit());
  expect(await page.evaluate(() => submissions)).toBe(1);
});

test("shows what its parent says, keeps a value that it does not know, and can be disabled", async () => {
  const { page, click, sent, changes, text } = await open({ value: "from-a-newer-contract" });
  await click("[data-name=add]");
  expect([await changes(), await sent()]).toEqual([["add"], [["icon", "from-a-newer-contract"]]]);
  expect(await text(".ic-picker-choice bdi")).toBe("from-a-newer-contract");

  await page.evaluate(() => show({ value: "add", disabled: true }));
  await click("[data-name=copy]");
  await click(".ic-picker-choice button");
  expect([await changes(), await sent()]).toEqual([["add"], []]);
});

test("keeps the server's drawings while it hydrates, under a strict policy", async () => {
  const props = { "aria-label": "Icon", name: "icon", defaultValue: "add" };
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const { page, lazy, undrawn, problems } = await open(null, {
    html: renderToString(createElement(IconPicker, props)),
    headers: { "content-security-policy": "default-src 'self'; script-src 'self' 'unsafe-eval'" },
    intercept: (request, _, next) => (request.url.includes("glyph") ? released.then(next) : next()),
  });
  const drawn = () => page.$$eval("[role=option] svg > *", (all) => all.length);
  const [before, box] = [await drawn(), await page.box("[data-name=delete]")];
  expect(before).toBeGreaterThanOrEqual(48);

  await page.evaluate((props) => hydrate(props), props);
  await expect.poll(lazy).toEqual(["glyph-page-0"]);
  expect([await drawn(), await page.box("[data-name=delete]")]).toEqual([before, box]);
  release();
  await expect.poll(undrawn).toBe(0);
  expect([lazy(), await problems()]).toEqual([["glyph-page-0"], []]);
});

test("has enough contrast on a dark surface that sets no color-scheme", async () => {
  const { page, undrawn } = await open({ defaultValue: "add" });
  await page.addStyle("html { background: #16181d; color: #d6d9e0 }");
  await expect.poll(undrawn).toBe(0);
  expect(await violations(page)).toEqual([]);
});

test.skipIf(engine === "webkit")("marks the choice in forced colours", async () => {
  const { page, undrawn } = await open({ defaultValue: "add" }, { forcedColors: true });
  await expect.poll(undrawn).toBe(0);
  const colors = (name) =>
    Promise.all([
      page.computed(`[data-name=${name}]`, "backgroundColor"),
      page.computed(`[data-name=${name}] path`, "fill"),
    ]);
  const [[[background], [ink]], [[plain]]] = [await colors("add"), await colors("copy")];
  expect(new Set([background, ink]).size).toBe(2);
  expect(background).not.toBe(plain);
});
