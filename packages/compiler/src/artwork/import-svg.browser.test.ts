import { expect, test } from "vitest";
import { importSvg } from "@icon-contract/svg/import-svg";
import { fixture, svg } from "../../../../internal/svg/src/test/artwork.js";
import { BROWSER_CASES } from "../../../../internal/svg/src/test/browser-cases.js";
import { DRAWING_CASES } from "../../../../internal/svg/src/test/drawing-cases.js";
import { asIcons, sideBySide, TOLERATED_PIXELS } from "./test/side-by-side.js";

const countDifferences = sideBySide();

const asImage = (source) =>
  `<img src="data:image/svg+xml;base64,${Buffer.from(source).toString("base64")}">`;

test.each([...DRAWING_CASES, ...BROWSER_CASES])(
  "Chromium draws %s as it draws the file",
  async (_, source, color) => {
    const drawing = importSvg(source);
    expect(drawing.multicolor).toBe(color === undefined);
    const differences = await countDifferences(
      asImage(source),
      asIcons(drawing, { color: color ?? "lime" }),
    );
    expect(differences).toBeLessThanOrEqual(TOLERATED_PIXELS);
  },
);

test("one-colour art takes the colour of the text", async () => {
  const shape = (color) => svg(`<circle cx="9" cy="9" r="6" fill="${color}" stroke="${color}"/>`);
  const icon = asIcons(importSvg(shape("#242424")), { color: "red" });
  expect(await countDifferences(asImage(shape("red")), icon)).toBeLessThanOrEqual(TOLERATED_PIXELS);
  expect(await countDifferences(asImage(shape("#242424")), icon)).toBeGreaterThan(10_000);
});

test("hiding one copy of a gradient leaves the others painted", async () => {
  const source = fixture("samples/gradient");
  const drawing = importSvg(source);
  const copies = asIcons(drawing, { id: "hidden" }, {});
  expect(await countDifferences(asImage(source), copies)).toBeLessThanOrEqual(TOLERATED_PIXELS);
});
