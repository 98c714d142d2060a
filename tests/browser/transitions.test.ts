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
        // React asks for its next slice by posting a message, so holding that keeps a transition
        // open. Slow rows would not do: WebKit can put a module off for as long as slices follow.
        function pause() {
          const { postMessage } = MessagePort.prototype;
          MessagePort.prototype.postMessage = function (message) {
            MessagePort.prototype.postMessage = postMessage;
            window.resume = () => this.postMessage(message);
          };
          const sliceEnd = performance.now() + 20;
          while (performance.now() < sliceEnd);
        }
        function Row({ at }) {
          renders[at]++;
          if (at === 1 && renders[at] === 1) pause();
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
    release();
    await app.page.evaluate(() => preload("add"));
    expect(await app.page.evaluate(() => renders.filter(Boolean).length)).toBe(2);
    await app.page.evaluate(() => resume());
    const firstTwo = async () => (await app.drawn()).slice(0, 2);
    await expect.poll(firstTwo).toEqual(["add", "user"].map(outline));
    expect(await app.page.evaluate(() => renders)).toEqual(Array(300).fill(1));
  });
});
