import { expect, it } from "vitest";
import { importSvg } from "@icon-contract/svg/import-svg";
import { svg } from "../../internal/svg/src/test/artwork.js";
import { asIcons } from "../../packages/compiler/src/artwork/test/side-by-side.js";
import { openApp } from "./test/open-app.js";
import { picture } from "./test/pixels.js";

it("blends a layer with the art under it, and never with the page", async () => {
  const drawing = importSvg(
    svg(
      '<path d="M0 0h10v20H0z" fill="#0ff"/><path d="M5 5h10v10H5z" fill="#ff0" style="mix-blend-mode:multiply"/>',
    ),
  );
  const { page } = await openApp();
  await page.addStyle("body { background: #f0f }");
  await page.evaluate(
    (markup) => document.body.insertAdjacentHTML("afterbegin", markup),
    asIcons(drawing, { size: 40 }),
  );
  const { data, width } = await picture(page, "svg");
  const colorAt = (x) => [...data.subarray(4 * (20 * width + x)).subarray(0, 3)];
  expect([5, 15, 25, 35].map(colorAt)).toEqual([
    [0, 255, 255],
    [0, 255, 0],
    [255, 255, 0],
    [255, 0, 255],
  ]);
});
