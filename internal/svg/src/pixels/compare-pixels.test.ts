import { expect, test } from "vitest";
import { differs } from "./compare-pixels.js";
import { renderShapes } from "./render-pixels.js";

const SQUARE = { d: "M2 2h8v8H2z" };
const render = (...paths) =>
  renderShapes(
    paths.map((attributes) => ({ tag: "path", attributes, children: [] })),
    "#000",
  );

test.each([
  ["a dot a quarter of a unit wide", [SQUARE, { d: "M15 15h.25v.25H15z" }]],
  ["a hairline", [SQUARE, { d: "M2 15h9v.05H2z" }]],
  ["a white shape", [SQUARE, { d: "M12 12h5v5z", fill: "#fff" }]],
  ["a move of a tenth of a unit", [{ d: "M2.1 2h8v8h-8z" }]],
  ["another colour", [{ ...SQUARE, fill: "#004" }]],
  ["another opacity", [{ ...SQUARE, "fill-opacity": ".8" }]],
])("%s is a difference, in either direction", (_, paths) => {
  expect(differs(render(SQUARE), render(...paths))).toBe(true);
  expect(differs(render(...paths), render(SQUARE))).toBe(true);
});

test("rounding that tips the pixels along an edge is no difference", () => {
  const diamond = (x) => ({ d: `M${x} 1l9 9-9 9-9-9z`, fill: "#ffc107" });
  for (let step = 0; step < 8; step++) {
    const x = 10 + step / 96;
    expect(differs(render(diamond(x - 0.001)), render(diamond(x + 0.001)))).toBe(false);
  }
});

test("rounding that tips the outermost pixels can be forgiven, unlike a missing row of them", () => {
  const reaching = (x) => render({ d: `M0 2H${x}v9H0z` });
  expect(differs(reaching(20), reaching(19.98))).toBe(true);
  expect(differs(reaching(20), reaching(19.98), true)).toBe(false);
  expect(differs(reaching(20), reaching(19.9), true)).toBe(true);
});
