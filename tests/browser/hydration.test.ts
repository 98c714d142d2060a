import { Icon as ServerIcon } from "@icon-contract/icons";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { describe, expect, it } from "vitest";
import { outline } from "./test/contract-facts.js";
import { openApp } from "./test/open-app.js";

const STRICT = {
  "content-security-policy": "default-src 'self'; require-trusted-types-for 'script'",
};

async function hydrateHeld(react) {
  const props = { name: "add", title: "Add", size: "md", tone: "info" };
  const html = renderToString(createElement(ServerIcon, props));
  const app = await openApp({ react, html, headers: STRICT });
  const release = app.hold("add");
  const start = async () => {
    await app.page.evaluate((props) => {
      window.draw = (changes) => show(h(Icon, { ...props, ...changes }));
      hydrate(h(Icon, props));
    }, props);
    await expect.poll(app.fetched).toEqual(["add"]);
  };
  return { ...app, release, start };
}

describe.each([18, 19])("a hydrated icon under a strict CSP, React %i", (react) => {
  it("keeps the server's glyph through updates, then takes over", async () => {
    const app = await hydrateHeld(react);
    await app.start();
    await app.page.evaluate(() => draw({ size: "lg", title: "New" }));
    expect(await app.drawn()).toEqual([outline("add")]);
    expect(await app.page.attributes("svg", "width")).toEqual(["32"]);
    app.release();
    await expect.poll(() => app.page.texts("svg title")).toEqual(["New"]);
    expect(await app.drawn()).toEqual([outline("add")]);
    expect(await app.problems()).toEqual([]);
  });

  it("keeps the server's glyph when its module fails", async () => {
    const app = await hydrateHeld(react);
    app.answer("add", (response) => response.writeHead(404).end());
    await app.start();
    await expect.poll(app.reports).toEqual(["add: load-failed"]);
    expect(await app.drawn()).toEqual([outline("add")]);
  });

  it("drops the server's glyph for another name, and does not count on it again", async () => {
    const app = await hydrateHeld(react);
    await app.start();
    app.hold("close");
    await app.page.evaluate(() => draw({ name: "close" }));
    expect(await app.page.boxes("path")).toEqual([]);
    await app.page.evaluate(() => draw({ name: "add" }));
    expect(await app.drawn()).toEqual(["loading"]);
    app.release();
    await expect.poll(app.drawn).toEqual([outline("add")]);
    expect(await app.problems()).toEqual([]);
  });
});
