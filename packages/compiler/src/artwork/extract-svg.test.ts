import { expect, test } from "vitest";
import { extractSvg } from "./extract-svg.js";

const SVG = '<svg viewBox="0 0 2 2"><style>a>b{}</style><svg></svg></svg>';
const CSS = "<style>.a{fill:red}/* <svg> */</style>";

test.each([
  [SVG, SVG],
  [`<span role="img"><i>${SVG}</i><b>Label</b></span>`, SVG],
  [`${CSS}<span>${SVG}${CSS}</span>`, CSS + CSS + SVG],
])("%s gives its <svg>, after the stylesheets beside it", (markup, expected) => {
  expect(extractSvg(markup)).toBe(expected);
});

test.each([
  ["", "renders no <svg>"],
  ['<i class="fa fa-rocket"></i>', "Icon fonts"],
  [SVG + SVG, "renders 2 <svg> elements"],
  [`<span style="color:red;transform:rotate(90deg)">${SVG}</span>`, "with the style of a <span>"],
])("%j is refused", (markup, cause) => {
  expect(() => extractSvg(markup)).toThrow(cause);
});
