import { expect, it } from "vitest";
import { gradientIcon, outline, strokedIcon } from "./test/contract-facts.js";
import { openInPlaywright } from "./test/open-in-playwright.js";

it.each([18, 19])(
  "gives a name that got past the types a box and one report (%i)",
  async (react) => {
    const app = await openInPlaywright({ react });
    await app.page.evaluate(() => {
      const names = ["constructor", "__proto__", undefined, Object.create(null), Symbol("add"), 7];
      const all = [...names, ...names].map((name, key) => h(Icon, { key, name, size: 24 }));
      show(h(React.StrictMode, null, all));
    });
    expect(await app.drawn()).toEqual(Array(12).fill("error"));
    expect(await app.page.$$eval("svg", (all) => all.map((svg) => svg.clientWidth))).toEqual(
      Array(12).fill(24),
    );
    expect(await app.reports()).toEqual(
      ["constructor", "__proto__", "undefined", "[object]", "Symbol(add)", "7"].map(
        (name) => `${name}: unknown`,
      ),
    );
    expect(app.fetched()).toEqual([]);
    expect(app.problems).toEqual([]);
  },
);

it("does not grow with a million distinct unknown strings, or keep huge ones", async () => {
  const app = await openInPlaywright();
  const session = await app.page.context().newCDPSession(app.page);
  async function heap() {
    await session.send("HeapProfiler.collectGarbage");
    return (await session.send("Runtime.getHeapUsage")).usedSize;
  }
  const before = await heap();
  const reported = await app.page.evaluate(async () => {
    let count = 0;
    for (let batch = 0; batch < 1000; batch++) {
      await preload(Array.from({ length: 1000 }, (_, at) => `unknown-${batch}-${at}`));
      count += reports.splice(0).length;
    }
    for (let at = 0; at < 100; at++) await preload(`${at}`.padEnd(100_000, "x"));
    return count;
  });
  expect(reported).toBe(1_000_000);
  expect((await heap()) - before).toBeLessThan(1_000_000);
});

it("keeps text as text and breaks no rule of a strict CSP with Trusted Types", async () => {
  const policy = "default-src 'self'; require-trusted-types-for 'script'";
  const app = await openInPlaywright({ headers: { "content-security-policy": policy } });
  const text = '"></title><img src=x onerror=alert(1)>';
  await app.page.evaluate(
    (names) =>
      show(
        [
          { name: "add", title: names.text, tone: "danger", size: "calc(1em + 2px)" },
          { name: names.gradientIcon, "aria-label": names.text },
          { name: names.strokedIcon, strokeWidth: 2 },
          { name: names.text },
        ].map((props, key) => h(Icon, { key, ...props })),
      ),
    { text, gradientIcon, strokedIcon },
  );
  await expect
    .poll(app.drawn)
    .toEqual([...["add", gradientIcon, strokedIcon].map(outline), "error"]);
  expect(await app.page.getByRole("img", { name: text, exact: true }).count()).toBe(2);
  expect(await app.page.locator("img").count()).toBe(0);
  expect(app.problems).toEqual([]);

  // The policy is really in force, and a breach would have been seen.
  await expect(app.page.evaluate(() => (document.body.innerHTML = "<b>"))).rejects.toThrow();
  await expect.poll(() => app.problems.join()).toMatch(/TrustedHTML/);
});
