import { describe, expect, it } from "vitest";
import { outline } from "./test/contract-facts.js";
import { openApp } from "./test/open-app.js";

describe.each([18, 19])("a transition of 300 rows, React %i", (react) => {
  it.each([
    ["among them", 0],
    ["already on the page", undefined],
  ])("renders each row once when a glyph arrives for an icon %s", async (_, coldRow) => {
    const app = await openApp({ react });
    const release = app.hold("add");
    await app.page.evaluate(
      async ({ coldRow }) => {
        await preload("user");
        window.renders = Array(300).fill(0);
        function Row({ at }) {
          renders[at]++;
          // Each row takes a slice of its own, and keeps the transition open until the glyph is in.
          const end = performance.now() + (window.arrived ? 0 : 100);
          while (performance.now() < end);
          return h("li", null, h(Icon, { name: at === coldRow ? "add" : "user" }));
        }
        function Screen() {
          const [rows, setRows] = React.useState([]);
          window.go = () => React.startTransition(() => setRows(renders));
          const items = rows.map((_, at) => h(Row, { key: at, at }));
          return h("ul", null, coldRow === undefined && h(Icon, { name: "add" }), items);
        }
        show(h(Screen));
        go();
      },
      { coldRow },
    );
    await expect.poll(() => app.page.evaluate(() => renders[1])).toBe(1);
    await app.page.evaluate(() => void preload("add").then(() => (window.arrived = true)));
    release();
    const firstTwo = async () => (await app.drawn()).slice(0, 2);
    await expect.poll(firstTwo).toEqual(["add", "user"].map(outline));
    expect(await app.page.evaluate(() => renders)).toEqual(Array(300).fill(1));
  });
});
