import { Icon as ServerIcon } from "@icon-contract/icons";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { describe, expect, it } from "vitest";
import { outline } from "./test/contract-facts.js";
import { openApp } from "./test/open-app.js";

/** For each Suspense boundary in the app: its parent element, and whether it is suspended. */
function boundaries(app) {
  return app.page.evaluate(() => {
    const SUSPENSE = 13;
    const container = document.getElementById("root");
    const key = Object.keys(container).find((key) => key.startsWith("__reactContainer$"));
    const found = [];
    const visit = (fiber, parent) => {
      if (fiber.tag === SUSPENSE) found.push({ parent, suspended: fiber.memoizedState !== null });
      for (let child = fiber.child; child; child = child.sibling) {
        visit(child, typeof fiber.type === "string" ? fiber.type : parent);
      }
    };
    visit(container[key].stateNode.current);
    return found;
  });
}

const SUSPENDED = [{ parent: "svg", suspended: true }];

describe.each([18, 19])("an icon's Suspense boundary, React %i", (react) => {
  it("is inside the <svg> while a glyph loads, and gone once it is drawn or has failed", async () => {
    const app = await openApp({ react });
    const release = app.hold("add");
    await app.page.evaluate(() => {
      show(h(Icon, { name: "add", title: "Add" }));
      window.node = document.querySelector("svg");
    });
    expect(await boundaries(app)).toEqual(SUSPENDED);
    expect(await app.page.texts("svg > title")).toEqual(["Add"]);
    release();
    await expect.poll(app.drawn).toEqual([outline("add")]);
    expect(await boundaries(app)).toEqual([]);

    let fail;
    app.answer("close", (response) => (fail = () => response.writeHead(404).end()));
    await app.page.evaluate(() => show(h(Icon, { name: "close" })));
    await expect.poll(app.fetched).toContain("close");
    expect(await boundaries(app)).toEqual(SUSPENDED);
    fail();
    await expect.poll(app.drawn).toEqual(["error"]);
    expect(await boundaries(app)).toEqual([]);
    expect(await app.page.evaluate(() => node === document.querySelector("svg"))).toBe(true);
    expect(await app.problems()).toEqual([]);
  });

  it("is absent for a loaded icon, also in a string", async () => {
    const app = await openApp({ react });
    const markup = await app.page.evaluate(async () => {
      await preload("add");
      show(h(Icon, { name: "add" }));
      return renderToStaticMarkup(h(Icon, { name: "add" }));
    });
    expect(await boundaries(app)).toEqual([]);
    expect(markup).toBe(renderToString(createElement(ServerIcon, { name: "add" })));
  });

  it("is absent from a server's drawing, and while that hydrates, which warns of nothing", async () => {
    const html = renderToString(createElement(ServerIcon, { name: "add" }));
    expect(html).not.toContain("<!--");
    const app = await openApp({ react, html });
    app.hold("add");
    await app.page.evaluate(() => hydrate(h(Icon, { name: "add" })));
    await expect.poll(app.fetched).toEqual(["add"]);
    expect(await boundaries(app)).toEqual([]);
    expect(await app.drawn()).toEqual([outline("add")]);
    expect(await app.problems()).toEqual([]);
  });

  it("leaves a string without its glyph an empty box, and warns of that once", async () => {
    const app = await openApp({ react });
    app.hold("add");
    const strings = await app.page.evaluate(() =>
      [1, 2].map(() => renderToStaticMarkup(h(Icon, { name: "add" }))),
    );
    expect(strings[0]).toMatch(/^<svg [^>]*data-icon-state="loading"[^>]*><\/svg>$/);
    expect(await app.problems()).toEqual([expect.stringMatching(/^warn: .*without its glyph/)]);
  });
});

describe.each([18, 19])("icons that wait, React %i", (react) => {
  it("share one commit when their glyphs arrive together", async () => {
    const app = await openApp({ react });
    const release = app.hold("glyph-pack");
    await app.page.evaluate(() => {
      window.commits = [];
      const onRender = () => commits.push(document.querySelectorAll("svg:has(*)").length);
      const icons = iconNames.slice(0, 100).map((name) => h(Icon, { key: name, name }));
      show(h(React.Profiler, { id: "menu", onRender }, icons));
    });
    await expect.poll(app.fetched).toEqual(["glyph-pack"]);
    await app.page.evaluate(() => void (commits.length = 0));
    release();
    await expect.poll(app.drawn).not.toContain("loading");
    expect(await app.page.evaluate(() => commits)).toEqual([100]);
  });

  it("are drawn by the time preload resolves, which leaves no timer of its own", async () => {
    const app = await openApp({ react });
    const after = await app.page.evaluate(async () => {
      show(h(Icon, { name: "add" }));
      await preload("add");
      return {
        paths: document.querySelectorAll("svg > path").length,
        limits: [...clock.timers.values()].filter(({ delay }) => delay === 5000).length,
      };
    });
    expect(after).toEqual({ paths: 1, limits: 0 });
  });

  it("do not hold preload up while the app's own boundary hides them", async () => {
    const app = await openApp({ react });
    const release = app.hold("add");
    await app.page.evaluate(() => {
      const Never = React.lazy(() => new Promise(() => {}));
      const screen = (rest) => h(React.Suspense, null, h(Icon, { name: "add" }), rest);
      show(screen(null));
      show(screen(h(Never)));
    });
    release();
    expect((await app.page.evaluate(() => preload("add"))).loaded).toEqual(["add"]);
  });
});
