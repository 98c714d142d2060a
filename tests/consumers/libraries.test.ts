import type { Locator, Page } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { serveFolder } from "../support/static-server.js";
import { pathsOf } from "./test/artwork.js";
import { esbuild, SPLITTING } from "./test/bundlers.js";
import { consumer } from "./test/consumer.js";
import { writePage } from "./test/serve.js";
import { besidesTimeouts, drawnIcons, holdGlyphs, regular, useBrowser } from "./test/visit.js";

const newVisit = useBrowser();

const icon = (page: Page, name: string): Locator => page.locator(`[data-icon="${name}"]`);

function layout(page: Page) {
  return page
    .locator("svg[data-icon], button, input")
    .evaluateAll((all) => all.map((element) => element.getBoundingClientRect().toJSON()));
}

/** Runs `check` while the page's glyphs are held back and again once they are drawn. */
async function beforeAndAfterLoading(
  library: string,
  names: string[],
  check: (page: Page, round: number) => Promise<void>,
): Promise<Page> {
  const app = await consumer("libraries");
  const folder = await esbuild(app, `${library}.jsx`, library, [...SPLITTING, "--jsx=automatic"]);
  writePage(folder, { script: "main.js", stylesheet: library !== "radix" && "main.css" });
  const server = await serveFolder(folder);
  onTestFinished(server.close);

  const { page, problems } = await newVisit();
  const release = await holdGlyphs(page);
  await page.goto(server.url, { waitUntil: "domcontentloaded" });
  await expect.poll(() => drawnIcons(page)).toEqual(names.map((name) => ({ name, paths: [] })));
  const before = await layout(page);
  await check(page, 1);

  release();
  await page.mouse.move(0, 600);
  await expect.poll(() => drawnIcons(page)).toEqual(regular(names));
  await expect.poll(() => layout(page)).toEqual(before);
  await check(page, 2);

  expect(besidesTimeouts(problems)).toEqual([]);
  return page;
}

async function expectSide(svg: Locator, side: number): Promise<void> {
  expect(await svg.boundingBox()).toMatchObject({ width: side, height: side });
}

test("Fluent's Button sizes and colours the icon, which fills on hover and when pressed", async () => {
  const names = ["delete", "edit", "home"];
  const page = await beforeAndAfterLoading("fluent", names, async (page, round) => {
    await expectSide(icon(page, "delete"), 20);
    await expectSide(icon(page, "edit"), 24);
    // What `eslint --fix` makes of Home24Regular, which the button shrinks to its 20 px slot.
    expect((await icon(page, "home").boundingBox()).width).toBe(20);
    const color = await icon(page, "delete").evaluate((svg) => getComputedStyle(svg).color);
    expect(color).toBe("rgb(255, 255, 255)");

    await page.getByRole("button", { name: "Delete", exact: true }).locator("svg").click();
    expect(await page.evaluate("clicks")).toBe(round);
  });
  const filled = async () =>
    (await drawnIcons(page))
      .filter(({ name, paths }) => paths.length > 0 && paths.join() !== pathsOf(name).join())
      .map(({ name }) => name);

  await page.getByText("Delete").hover();
  expect(await filled()).toEqual(["delete"]);
  await page.getByRole("button", { name: "Edit" }).click();
  await page.mouse.move(0, 600);
  expect(await filled()).toEqual(["edit"]);
});

test("Mantine's sections and ActionIcon hold the icon", async () => {
  const names = ["save", "send", "search", "settings"];
  await beforeAndAfterLoading("mantine", names, async (page, round) => {
    for (const name of ["save", "send", "search"]) await expectSide(icon(page, name), 16);
    // Half of the 40 px button, less its border.
    await expectSide(icon(page, "settings"), 19);
    expect(await page.getByRole("button", { name: "Save", exact: true }).count()).toBe(1);

    await page.getByRole("button", { name: "Settings" }).locator("svg").click();
    expect(await page.evaluate("clicks")).toBe(round);
  });
});

test("as a Radix trigger, the icon takes its ref, handlers and state", async () => {
  await beforeAndAfterLoading("radix", ["settings", "warning"], async (page, round) => {
    const trigger = page.getByRole("button", { name: "Settings" });
    // The same node in both rounds.
    expect(
      await trigger.evaluate((svg) => svg === iconRef.current && svg === (window.first ??= svg)),
    ).toBe(true);

    await trigger.click();
    expect(await page.evaluate("clicks")).toBe(round);
    expect(await trigger.getAttribute("aria-expanded")).toBe("true");
    // Radix measures the trigger through the ref to place the popover.
    const { x, y, height } = await trigger.boundingBox();
    const popover = page.getByRole("dialog");
    await expect.poll(() => popover.boundingBox()).toMatchObject({ x, y: y + height });

    await page.keyboard.press("Escape");
    await expect.poll(() => trigger.evaluate((svg) => svg === document.activeElement)).toBe(true);

    await page.getByRole("img", { name: "Warning" }).hover();
    expect(await page.getByRole("tooltip").textContent()).toBe("Unsaved changes");
    await page.keyboard.press("Escape");
    await page.getByRole("tooltip").waitFor({ state: "detached" });
  });
});
