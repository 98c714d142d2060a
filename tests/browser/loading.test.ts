import { describe, expect, it } from "vitest";
import { icons, outline } from "./test/contract-facts.js";
import { openApp } from "./test/open-app.js";

describe.each([18, 19])("loading, React %i", (react) => {
  it("draws every icon in the first commit after preload", async () => {
    const app = await openApp({ react });
    const first = await app.page.evaluate(async () => {
      const values = iconNames.map((name) => name.toUpperCase().replace("-", "_"));
      // A menu at a time, because one larger burst takes the pack.
      for (let at = 0; at < values.length; at += 30) await preload(values.slice(at, at + 30));
      const result = await preload(values);
      show(iconNames.map((name) => h(Icon, { key: name, name })));
      const drawn = document.querySelectorAll("svg:not([data-icon-state]):has(*)");
      return { result, drawn: [...drawn].map((svg) => svg.dataset.icon) };
    });
    const names = icons.map(({ name }) => name);
    expect(first).toEqual({ result: { loaded: names, failed: [], unknown: [] }, drawn: names });
    expect(app.fetched().sort()).toEqual(names);
    expect(await app.drawn()).toEqual(names.map(outline));
    expect(await app.problems()).toEqual([]);
  });

  it("downloads only the icons that a backend named, once each", async () => {
    const app = await openApp({ react });
    const result = await app.page.evaluate(() =>
      preload(["SIGN_OUT", "signOut", null, " Add ", undefined, "hologram", "hologram"]),
    );
    expect(result).toEqual({ loaded: ["sign-out", "add"], failed: [], unknown: ["hologram"] });
    await app.page.evaluate(() => preload("add"));
    expect(app.fetched().sort()).toEqual(["add", "sign-out"]);
    expect(await app.reports()).toEqual(["hologram: unknown"]);
  });

  it("shows a glyph when its module arrives, without waiting for any timer", async () => {
    const app = await openApp({ react });
    const release = app.hold("add");
    await app.page.evaluate(() => show(h(Icon, { name: "add" })));
    expect(await app.drawn()).toEqual(["loading"]);
    release();
    await expect.poll(app.drawn).toEqual([outline("add")]);
    expect(await app.problems()).toEqual([]);
  });

  it("keeps the node, its ref, its focus and a click that spans the load", async () => {
    const app = await openApp({ react });
    const release = app.hold("add");
    await app.page.evaluate(() => {
      window.seen = { refs: [], clicks: 0 };
      const ref = (node) => void seen.refs.push(node);
      const onClick = () => seen.clicks++;
      window.draw = (name) => show(h(Icon, { name, size: 80, tabIndex: 0, ref, onClick }));
      draw("add");
    });
    const box = await app.page.box("svg");
    await app.page.mouse.move(box.x + 40, box.y + 40);
    await app.page.mouse.down();
    release();
    await expect.poll(app.drawn).toEqual([outline("add")]);
    await app.page.mouse.up();

    // The pointer is now on the glyph's ink, which a change of name takes away.
    await app.page.mouse.down();
    await app.page.evaluate(() => draw("close"));
    await expect.poll(app.drawn).toEqual([outline("close")]);
    await app.page.mouse.up();

    expect(
      await app.page.evaluate(() => ({
        clicks: seen.clicks,
        refs: seen.refs.map((node) => node === document.querySelector("svg")),
        focused: document.activeElement === seen.refs[0],
      })),
    ).toEqual({ clicks: 2, refs: [true], focused: true });
  });

  it.each([true, false])("shifts no layout (stylesheet: %s)", async (styles) => {
    const app = await openApp({ react, styles });
    const release = app.hold("user");
    await app.page.evaluate(() => {
      const sizes = [undefined, 18, "sm", "md", "lg", "xl", "2xl", "2.5rem", "calc(10px + 1em)"];
      const row = (size) => h("p", { key: size ?? "" }, h(Icon, { name: "user", size }), " Label");
      show(sizes.map(row));
      window.shifts = [];
      // Only Chromium has such entries. The boxes below tell in every engine.
      if (!PerformanceObserver.supportedEntryTypes.includes("layout-shift")) return;
      new PerformanceObserver((list) => shifts.push(...list.getEntries())).observe({
        type: "layout-shift",
      });
    });
    const boxes = () => app.page.boxes("svg, p");
    // A screenshot forces a frame, and only painted frames count toward layout shift.
    await app.page.screenshot();
    const before = await boxes();
    release();
    await expect.poll(app.drawn).toEqual(Array(9).fill(outline("user")));
    await app.page.screenshot();

    expect(await boxes()).toEqual(before);
    expect(await app.page.evaluate(() => shifts.length)).toBe(0);
    expect(before.filter((_, at) => at % 2).map(({ width, height }) => [width, height])).toEqual(
      [16, 18, 16, 24, 32, 48, 80, 40, 26].map((side) => [side, side]),
    );
  });

  it("makes one request for a thousand instances, in StrictMode", async () => {
    const app = await openApp({ react });
    await app.page.evaluate(() => {
      const many = Array.from({ length: 1000 }, (_, key) => h(Icon, { key, name: "add" }));
      show(h(React.StrictMode, null, many));
    });
    await expect.poll(app.drawn).toEqual(Array(1000).fill(outline("add")));
    expect(app.fetched()).toEqual(["add"]);
    expect(await app.problems()).toEqual([]);
  });

  it("re-renders only the instances of the glyph that arrived", async () => {
    const app = await openApp({ react });
    const release = app.hold("add");
    app.hold("close");
    await app.page.evaluate(async () => {
      await preload("user");
      window.rendered = new Set();
      const onRender = (id) => rendered.add(id);
      const watched = (name) =>
        h(React.Profiler, { key: name, id: name, onRender }, h(Icon, { name }));
      show(["add", "close", "user"].map(watched));
    });
    await expect.poll(() => app.fetched().length).toBe(3);
    await app.page.evaluate(() => rendered.clear());
    release();
    await expect.poll(app.drawn).toEqual([outline("add"), "loading", outline("user")]);
    expect(await app.page.evaluate(() => [...rendered])).toEqual(["add"]);
  });

  it("does not render again with its parent while its props stay the same", async () => {
    const app = await openApp({ react });
    const reads = await app.page.evaluate(async () => {
      await preload("add");
      let reads = 0;
      // The icon turns its class into text each time it renders.
      const className = { toString: () => `read-${++reads}` };
      const counts = [];
      for (const size of [16, 16, 24]) {
        show(h("p", null, h(Icon, { name: "add", className, size })));
        counts.push(reads);
      }
      return counts;
    });
    expect(reads).toEqual([1, 1, 2]);
  });

  it("survives unmounting mid-load, and has the glyph ready afterwards", async () => {
    const app = await openApp({ react });
    const release = app.hold("add");
    await app.page.evaluate(() => {
      show(h(Icon, { name: "add" }));
      show(null);
    });
    release();
    await app.page.evaluate(async () => {
      await preload("add");
      show(h(Icon, { name: "add" }));
    });
    expect(await app.drawn()).toEqual([outline("add")]);
    expect(app.fetched()).toEqual(["add"]);
    expect(await app.problems()).toEqual([]);
  });

  it("ends on the last name when modules arrive out of order", async () => {
    const app = await openApp({ react });
    const [add, close, user] = ["add", "close", "user"].map(app.hold);
    await app.page.evaluate(() => {
      for (const name of ["add", "user", "close"])
        show(h(React.StrictMode, null, h(Icon, { name })));
    });
    add();
    await app.page.evaluate(() => preload("add"));
    expect(await app.drawn()).toEqual(["loading"]);
    close();
    await expect.poll(app.drawn).toEqual([outline("close")]);
    user();
    await app.page.evaluate(() => preload("user"));
    expect(await app.drawn()).toEqual([outline("close")]);
    expect(await app.problems()).toEqual([]);
  });

  it("neither shows the app's fallback nor holds up its transition", async () => {
    const app = await openApp({ react });
    ["add", "close", "search"].forEach(app.hold);
    await app.page.evaluate(async () => {
      await preload("user");
      window.fallbacks = 0;
      function Fallback() {
        React.useLayoutEffect(() => void fallbacks++);
        return "Loading";
      }
      function Screen() {
        const [name, setName] = React.useState("add");
        const [pending, start] = React.useTransition();
        window.go = (next) => start(() => setName(next));
        return h("p", null, h(Icon, { name }), `${name} ${pending ? "pending" : "done"}`);
      }
      show(h(React.Suspense, { fallback: h(Fallback) }, h(Screen)));
    });
    // Loading to loading, loading to loaded, and loaded to loading.
    for (const name of ["close", "user", "search"]) {
      await app.page.evaluate((next) => go(next), name);
      await expect.poll(() => app.page.texts("p")).toEqual([`${name} done`]);
    }
    expect(await app.drawn()).toEqual(["loading"]);
    expect(await app.page.evaluate(() => fallbacks)).toBe(0);
    expect(await app.problems()).toEqual([]);
  });
});
