import { expect, test } from "vitest";
import { renderApart } from "./renderer-process.js";

const square = (fill) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"><path d="M0 0h1v1H0z" fill="${fill}"/></svg>`;

test("a drawing that stops the renderer does not affect the next", () => {
  expect([...renderApart(square("red")).pixels]).toEqual([255, 0, 0, 255]);
  expect(renderApart("not SVG")).toEqual({ failure: "the renderer stopped" });
  expect([...renderApart(square("blue")).pixels]).toEqual([0, 0, 255, 255]);
});
