import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { openApp } from "./test/open-app.js";

const manual = readFileSync(new URL("../../docs/failures.md", import.meta.url), "utf8");
const [, recipe] = /```ts\n(window\.addEventListener\("vite:preloadError".*?)```/s.exec(manual);

it("the manual's recipe reloads for the app's chunks, and never for an icon's", async () => {
  const app = await openApp();
  for (const name of ["add", "glyph-pack", "route"]) {
    app.answer(name, (response) => response.writeHead(404).end());
  }
  // A page cannot replace `location.reload`, so the recipe gets a `location` that counts.
  await app.page.evaluate(`((location) => {
    window.reloads = window.errors = 0;
    addEventListener("vite:preloadError", () => errors++);
    ${recipe}
  })({ reload: () => reloads++ })`);
  const counts = async () => {
    await app.runFor(0);
    return app.page.evaluate(() => ({ errors, reloads }));
  };

  for (const names of ['"add"', '"add"', "iconNames"]) {
    const before = await counts();
    expect((await app.page.evaluate(`preload(${names})`)).failed).toContain("add");
    const after = await counts();
    expect(after.errors).toBeGreaterThan(before.errors);
    expect(after.reloads).toBe(0);
  }

  await expect(app.page.evaluate(() => loadRoute())).rejects.toThrow();
  expect((await counts()).reloads).toBe(1);
});
