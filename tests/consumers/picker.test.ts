import axe from "axe-core";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { run } from "../support/run.js";
import { serveFolder } from "../support/static-server.js";
import { esbuild, SPLITTING } from "./test/bundlers.js";
import { consumer } from "./test/consumer.js";
import { writePage } from "./test/serve.js";
import { useBrowser } from "./test/visit.js";

const newVisit = useBrowser();
const undrawn = (page) => () => page.locator("[role=option]:not(:has(svg > *))").count();

async function open(folder: string, query = "") {
  const server = await serveFolder(folder);
  onTestFinished(server.close);
  const visit = await newVisit();
  await visit.page.goto(server.url + query);
  return visit;
}

describe("in a popover", () => {
  let site: string;
  beforeAll(async () => {
    const app = await consumer("libraries");
    site = await esbuild(app, "picker-popovers.jsx", "picker", [...SPLITTING, "--jsx=automatic"]);
    writePage(site, { script: "main.js", stylesheet: "main.css" });
  });

  test.each(["radix", "mantine", "fluent"])(
    "of %s, it scrolls, searches and chooses",
    async (library) => {
      const { page, problems } = await open(site, `?${library}`);
      const trigger = page.locator(".trigger");
      const focused = () => page.evaluate(() => document.activeElement.ariaLabel);
      await trigger.click();
      await expect.poll(focused).toBe("Search icons");
      await expect.poll(undrawn(page)).toBe(0);
      const list = page.getByRole("listbox");
      await expect.poll(async () => Math.round((await list.boundingBox()).width)).toBe(340);

      await list.hover();
      await page.mouse.wheel(0, 9000);
      await page.getByRole("option", { name: "Timer" }).waitFor();
      await expect.poll(undrawn(page)).toBe(0);
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate('axe.run(".ic-picker", { preload: false })');
      expect(violations.map(({ id }) => id)).toEqual([]);

      const stops = [];
      for (const key of ["ArrowDown", "End", "Home", "ArrowRight", "Tab", "Tab"]) {
        await page.keyboard.press(key);
        stops.push(await focused());
      }
      expect(stops).toEqual(["Add", "Timer", "Add", "Archive", null, "Search icons"]);

      await page.keyboard.type("trash");
      await page.getByRole("option", { name: "Delete" }).waitFor();
      await page.keyboard.press("ArrowDown");
      await page.keyboard.press("Enter");
      await list.waitFor({ state: "detached" });
      expect(await trigger.innerText()).toBe("delete");

      await trigger.click();
      await expect.poll(focused).toBe("Search icons");
      await page.keyboard.press("ArrowDown");
      expect(await focused()).toBe("Delete");
      await page.keyboard.press("Escape");
      await list.waitFor({ state: "detached" });
      await expect.poll(() => trigger.evaluate((it) => it === document.activeElement)).toBe(true);
      expect(problems).toEqual([]);
    },
  );
});

test("on React 18, it renders on a server and hydrates without a warning", async () => {
  const app = await consumer("react-18");
  const { stdout, stderr } = await run(process.execPath, ["server/render-picker.js"], { cwd: app });
  expect(stderr).toBe("");
  const site = await esbuild(app, "server/hydrate-picker.js", "picker", SPLITTING);
  writePage(site, { script: "main.js", stylesheet: "main.css", body: stdout.trim() });

  const { page, problems } = await open(site);
  await page.waitForLoadState("networkidle");
  await page.getByRole("option", { name: "Copy" }).click();
  expect(await page.locator("[name=icon]").inputValue()).toBe("copy");
  await expect.poll(undrawn(page)).toBe(0);
  expect(problems).toEqual([]);
});
