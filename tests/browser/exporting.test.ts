import { PNG } from "pngjs";
import { expect, it } from "vitest";
import { gradientIcon, outline, strokedIcon } from "./test/contract-facts.js";
import { openApp } from "./test/open-app.js";
import { differingPixels, pictures } from "./test/pixels.js";
import { showTree } from "./test/show-tree.js";

it("loads as an image from its outerHTML, and looks the same there", async () => {
  const app = await openApp();
  const icons = [
    { name: "home", title: "Home & away" },
    { name: "home", variant: "auto", color: "red" },
    { name: strokedIcon, strokeWidth: 2, fill: "blue" },
    { name: gradientIcon },
  ];
  await showTree(app, ...icons.map((props) => ["icon", props]));
  await app.page.$$eval("svg", async (all) => {
    for (const svg of all) {
      const image = document.body.appendChild(new Image());
      image.style.display = "block";
      image.src = `data:image/svg+xml,${encodeURIComponent(svg.outerHTML)}`;
      await image.decode();
    }
  });
  const [onPage, images] = [await pictures(app.page, "svg"), await pictures(app.page, "img")];
  expect(images.map((image, at) => differingPixels(image, onPage[at]))).toEqual([0, 0, 0, 0]);
});

it("keeps what the stylesheet gives it in html2canvas", async () => {
  const app = await openApp({ head: '<script src="/html2canvas.js"></script>' });
  const cell = (props, icon) => ["div", { className: "cell", ...props }, ["icon", icon]];
  await app.page.addStyle(".cell { width: 80px }");
  await showTree(
    app,
    cell({ "aria-pressed": true }, { name: "home", variant: "auto" }),
    cell(
      { style: { "--icon-tone-danger": "red" } },
      { name: "home", variant: "auto", tone: "danger" },
    ),
    cell({ style: { "--icon-stroke-width": 3 } }, { name: strokedIcon }),
    cell({ dir: "rtl" }, { name: "back" }),
    cell({}, { name: gradientIcon }),
  );
  const onPage = await pictures(app.page, ".cell");
  const exported = await app.page.$$eval(".cell", async (cells) => {
    // html2canvas waits with timers.
    clock.uninstall();
    const urls = [];
    for (const cell of cells) urls.push((await html2canvas(cell, { scale: 1 })).toDataURL());
    return urls;
  });
  const differences = exported.map((url, at) =>
    differingPixels(PNG.sync.read(Buffer.from(url.split(",")[1], "base64")), onPage[at]),
  );
  expect(differences).toEqual([0, 0, 0, 0, 0]);
});

it.each([18, 19])("fetches for a string, and says once to preload first (%i)", async (react) => {
  const app = await openApp({ react });
  const render = () =>
    app.page.evaluate(() => renderToStaticMarkup(h(Icon, { name: "location", title: "Shop" })));
  const release = app.hold("location");
  expect(await render()).toContain('data-icon-state="loading"');
  await render();
  // Without a commit, requests leave on a timer.
  await app.runFor(100);
  await expect.poll(app.fetched).toEqual(["location"]);
  expect(await app.problems()).toEqual([expect.stringMatching(/^warn: .*preload.*location/)]);

  release();
  await expect.poll(render).toContain(outline("location"));
  expect(await render()).toContain("<title>Shop</title>");
  expect(await app.problems()).toHaveLength(1);
});
