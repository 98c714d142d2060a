import { expect, test, vi } from "vitest";
import { optimizeShapes } from "./finish/optimize-shapes.js";
import { markupOf, refusalOf, svg } from "./test/artwork.js";

vi.mock("./finish/optimize-shapes.js");

const SOURCE = svg('<path d="M1 1h9v9z"/><circle cx="15" cy="15" r=".3"/>');

test("art that optimising would change is refused", () => {
  vi.mocked(optimizeShapes).mockImplementation((shapes) => shapes.slice(0, 1));
  expect(refusalOf(SOURCE)).toMatch(/^The drawing would change/);
});

test("art that only the shortest forms would change is kept in longer ones", () => {
  vi.mocked(optimizeShapes).mockImplementation((shapes, _, how) =>
    how === "short" ? shapes.slice(0, 1) : shapes,
  );
  expect(markupOf(SOURCE).match(/<path/g)).toHaveLength(2);
});
