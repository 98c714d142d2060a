import { Icon as ServerIcon } from "@icon-contract/icons";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { expect, it } from "vitest";
import { gradientIcon } from "./test/contract-facts.js";
import { openApp } from "./test/open-app.js";
import { differingPixels, picture } from "./test/pixels.js";
import { showTree } from "./test/show-tree.js";

const props = { name: gradientIcon, size: 80 };
const fromServer = () => renderToString(createElement(ServerIcon, props));

it.each([18, 19])("gives two copies of the gradient icon their own ids (%i)", async (react) => {
  const app = await openApp({ react });
  const copy = (className) => ["div", { className }, ["icon", { name: gradientIcon }]];
  await showTree(app, copy("first"), copy("second"));
  const ids = await app.page.$$eval("svg [id]", (all) => all.map((node) => node.id));
  expect(ids.length).toBeGreaterThanOrEqual(2);
  expect(new Set(ids).size).toBe(ids.length);

  const painted = await picture(app.page, ".first svg");
  await app.page.$$eval(".first", ([first]) => (first.hidden = true));
  expect(differingPixels(await picture(app.page, ".second svg"), painted)).toBe(0);
  expect(await app.problems()).toEqual([]);
});

it("keeps apart the ids of two copies of the package, and of strings", async () => {
  const app = await openApp();
  await app.page.evaluate(`(async () => {
    window.copies = [{ h, Icon, preload, createRoot, flushSync, renderToStaticMarkup }];
    await import("/kit.js?second");
    copies.push(window);
  })()`);
  await app.page.evaluate(
    async ({ props, strings }) => {
      if (copies[0].Icon === copies[1].Icon) throw new Error("There is only one copy.");
      const add = () => document.body.appendChild(document.createElement("div"));
      for (const copy of copies) {
        await copy.preload(props.name);
        const icon = copy.h(copy.Icon, props);
        copy.flushSync(() => copy.createRoot(add()).render(icon));
        strings.push(copy.renderToStaticMarkup(icon));
      }
      for (const markup of strings) add().innerHTML = markup;
    },
    { props, strings: [fromServer(), fromServer()] },
  );
  const ids = await app.page.attributes("svg [id]", "id");
  expect(ids).toHaveLength(6);
  expect(new Set(ids).size).toBe(6);
});

it.each([18, 19])("paints a hydrated gradient through later changes (%i)", async (react) => {
  const app = await openApp({ react, html: fromServer() });
  const painted = await picture(app.page, "svg");
  await app.page.evaluate(async (props) => {
    await preload(props.name);
    await new Promise((ref) => hydrate(h(Icon, { ...props, ref })));
  }, props);
  for (const change of [{}, { strokeWidth: 2 }, { variant: "auto" }, { variant: "regular" }]) {
    await app.page.evaluate((props) => show(h(Icon, props)), { ...props, ...change });
    expect(differingPixels(await picture(app.page, "svg"), painted)).toBe(0);
  }
  expect(await app.problems()).toEqual([]);
});
