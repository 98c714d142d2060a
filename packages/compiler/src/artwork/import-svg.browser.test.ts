import { expect, test } from "vitest";
import { importSvg, inspectSvg } from "@icon-contract/svg/import-svg";
import { standaloneSvg } from "@icon-contract/svg/standalone-svg";
import { fixture, svg } from "@icon-contract/svg/test/artwork";
import { BROWSER_CASES } from "@icon-contract/svg/test/browser-cases";
import { DRAWING_CASES } from "@icon-contract/svg/test/drawing-cases";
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

test.each([...DRAWING_CASES, ...BROWSER_CASES])(
  "Chromium draws %s as it draws the file, on a canvas of lines",
  async (_, source, color) => {
    const canvas = { grid: 24, stroke: { width: 2, cap: "round", join: "round" } };
    const { drawing } = inspectSvg(source, "auto", { canvas });
    const icon = standaloneSvg(drawing, canvas, { color: color ?? "lime" });
    expect(await countDifferences(asImage(source), icon)).toBeLessThanOrEqual(TOLERATED_PIXELS);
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
