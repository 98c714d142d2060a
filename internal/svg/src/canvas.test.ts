import { expect, test } from "vitest";
import { canvasSchema } from "./canvas-schema.js";
import { sameCanvas } from "./canvas.js";

test.each([
  [{ grid: 24 }, { grid: 24, baseline: false, fill: "currentColor", attributes: {} }],
  [
    { grid: 24, stroke: { width: 2 }, className: "a b" },
    { className: "b a", stroke: { cap: "butt", width: 2 }, fill: "none", grid: 24 },
  ],
])("%j is the same canvas as %j", (a, b) => {
  expect(sameCanvas(a, b)).toBe(true);
});

test.each([
  undefined,
  { grid: 24 },
  { grid: 20, size: 20 },
  { grid: 20, baseline: true },
  { grid: 20, align: "middle" },
  { grid: 20, fill: "none" },
  { grid: 20, fill: "currentColor", stroke: { width: 0 } },
  { grid: 20, className: "icon" },
  { grid: 20, attributes: { overflow: "visible" } },
])("%j is not the plain canvas of 20", (other) => {
  expect(sameCanvas({ grid: 20 }, other)).toBe(false);
});

test.each([
  [{ grid: 0 }, "grid"],
  [{ grid: 24, size: "2em" }, "size"],
  [{ grid: 24, stroke: { width: -1 } }, "stroke.width"],
  [{ grid: 24, className: 'a"b' }, "className"],
  [{ grid: 24, attributes: { onload: "x" } }, "attributes.onload"],
  [{ grid: 24, attributes: { "data-icon": "x" } }, "attributes.data-icon"],
  [{ grid: 24, attributes: { "data-slot": "<x>" } }, "attributes.data-slot"],
])("%j is refused, for its %s", (canvas, field) => {
  expect(canvasSchema.safeParse(canvas).error?.issues[0].path.join(".")).toBe(field);
});
