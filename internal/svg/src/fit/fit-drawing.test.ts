import { describe, expect, test } from "vitest";
import { canvasAttributes } from "../canvas.js";
import { inspectSvg } from "../import-svg.js";
import { differs } from "../pixels/compare-pixels.js";
import { renderPixels } from "../pixels/render-pixels.js";
import { serializeShapes } from "../serialize-shapes.js";
import { fixture, svg } from "../test/artwork.js";
import { drawnFor } from "./drawn-for.js";
import { fitDrawing } from "./fit-drawing.js";

const LINES = { grid: 24, stroke: { width: 2, cap: "round", join: "round" } };
const SOLID = { grid: 16 };
const CANVASES = [
  undefined,
  LINES,
  SOLID,
  { grid: 15, fill: "none" },
  { grid: 256, fill: "currentColor", stroke: { width: 0 } },
];
const LINE_ROOT =
  'viewBox="0 0 24 24" fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"';
const PARTS =
  '<path d="m21 21-4.34-4.34"/><circle cx="11" cy="11" r="8"/><rect width="4" height="3" rx="1"/><polyline points="3 20 6 23 9 20"/><circle cx="11" cy="11" r=".5" fill="currentColor"/>';

const draw = (source, canvas, verbatim = false) =>
  inspectSvg(source, "auto", { canvas, verbatim }).drawing;
const markup = (...args) => serializeShapes(draw(...args).shapes, "$");

describe("artwork that was drawn for the canvas", () => {
  test("keeps its elements, numbers and order, and names no paint of the root's", () => {
    expect(markup(svg(PARTS, LINE_ROOT), LINES)).toBe(PARTS);
  });

  test("inherits the paint that a design tool put on each shape", () => {
    const paint =
      'stroke="#242424" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"';
    const figma = svg(
      `<g clip-path="url(#a)"><path id="Vector" d="M4 4L20 20.50" ${paint}/></g><defs><clipPath id="a"><rect width="24" height="24" fill="white"/></clipPath></defs>`,
      'viewBox="0 0 24 24" fill="none"',
    );
    expect(markup(figma, LINES)).toBe('<path d="M4 4L20 20.50"/>');
  });

  test("keeps repeated paint if it is a provider's, whose props do not reach those shapes", () => {
    const body = '<g><path d="M4 4h9" stroke-width="2"/></g>';
    expect(markup(svg(body, LINE_ROOT), LINES, true)).toBe(body);
  });

  test("keeps a padding box unpainted, whatever fill the icon is given", () => {
    const box = '<path d="M0 0h24v24H0z" fill="none" stroke="none"/>';
    expect(markup(svg(`${box}<path d="M4 4h9"/>`, LINE_ROOT), LINES)).toContain(box);
  });

  test("brings no text of the file along", () => {
    const source = svg('<path id="x$1" class="a" data-n="b" aria-label="c" d="M1 1h9v9z"/>');
    expect(markup(source, { grid: 20 }, true)).toBe('<path d="M1 1h9v9z"/>');
  });

  test.each([
    ['<path d="M1 1h9"/>', /is empty/],
    ['<path d="M1 1h9v9z" onclick="x"/>', /event handler/],
    ['<path d="M1 1h9v9z url(x)"/>', /malformed/],
  ])("is refused as on no canvas: %s", (body, cause) => {
    expect(() => draw(svg(body), { grid: 20 })).toThrow(cause);
  });
});

describe("other artwork", () => {
  test("keeps its numbers under a transform if it is solid, and resets the canvas's paint", () => {
    expect(markup(svg('<path d="M1 1h9v9z"/>', 'viewBox="0 0 16 16"'), LINES)).toBe(
      '<path d="M1 1h9v9z" fill="currentColor" stroke="none" transform="scale(1.5)"/>',
    );
  });

  test("keeps its numbers on no canvas too, if its name has sizes", () => {
    const source = svg('<path d="M1 1h9v9z"/>', 'viewBox="0 0 16 16"');
    const { shapes } = inspectSvg(source, "auto", { isSized: true }).drawing;
    expect(serializeShapes(shapes, "$")).toBe('<path d="M1 1h9v9z" transform="scale(1.25)"/>');
  });

  test("has its lines in the canvas's units, where strokeWidth reaches them", () => {
    const source = svg('<path d="M2 2h8" stroke="#000"/>', 'viewBox="0 0 12 12" fill="none"');
    expect(markup(source, { grid: 24 })).toBe(
      '<g fill="none" stroke="currentColor" stroke-width="2"><path d="M4 4h16" class="ic-stroke"/></g>',
    );
  });

  test("names all of its paint if it has colours of its own", () => {
    const body = '<path d="M2 2h9" stroke="red"/><path d="M2 9h9" stroke="blue"/>';
    const [first] = draw(svg(body, LINE_ROOT), LINES).shapes;
    expect(first.attributes).toMatchObject({ fill: "none", stroke: "#f00", "stroke-width": "2" });
  });
});

describe.each([
  ["lines", svg(PARTS, LINE_ROOT)],
  ["lines in a box that is not square", svg(PARTS, LINE_ROOT.replace("0 0 24 24", "-4 -2 36 28"))],
  ["lines that leave such a box", svg(PARTS, LINE_ROOT.replace("0 0 24 24", "0 0 12 24"))],
  [
    "turned and dashed lines",
    svg('<g transform="rotate(30 9 9)"><path d="M3 9h12" stroke-dasharray="3 4"/></g>', LINE_ROOT),
  ],
  [
    "clipped lines",
    svg(
      `<clipPath id="c"><circle r="16"/></clipPath><g clip-path="url(#c)">${PARTS}</g>`,
      LINE_ROOT,
    ),
  ],
  [
    "a hole under a translucent root",
    svg(
      '<path d="M1 1h14v14H1zM4 4h5v5H4z"/>',
      'viewBox="0 0 16 16" fill-rule="evenodd" opacity=".5"',
    ),
  ],
  ["a mask", fixture("exports/figma-inside-stroke")],
  ["a gradient", fixture("samples/gradient")],
])("%s", (_, source) => {
  const pixels = ({ shapes }, canvas) =>
    renderPixels({ ...canvasAttributes(canvas), color: "teal" }, shapes);

  test("is the same picture on every canvas, and when it is fitted on from there", () => {
    const expected = pixels(draw(source, undefined), undefined);
    for (const [at, canvas] of CANVASES.entries()) {
      const next = CANVASES[(at + 1) % CANVASES.length];
      for (const verbatim of [false, true]) {
        const drawing = draw(source, canvas, verbatim);
        expect(differs(expected, pixels(drawing, canvas), true), JSON.stringify(canvas)).toBe(
          false,
        );
        expect(differs(expected, pixels(fitDrawing(drawing, canvas, next), next), true)).toBe(
          false,
        );
      }
    }
  });
});

test("a drawing stays as it is on a canvas of the same grid and paint", () => {
  const drawing = draw(svg(PARTS, LINE_ROOT), undefined);
  expect(fitDrawing(drawing, undefined, { grid: 20, size: 16, baseline: true })).toBe(drawing);
});

test.each([
  [svg(PARTS, LINE_ROOT), LINES],
  [svg('<path d="M1 1h9v9z"/>', 'viewBox="0 0 16 16"'), SOLID],
  [svg('<path d="M1 1h9v9z"/>', 'viewBox="0 0 25 16"'), undefined],
  [fixture("samples/gradient").toString(), undefined],
])("the canvas of a file is read from its box and its shapes (%#)", (source, canvas) => {
  expect(drawnFor(source, "auto").canvas).toEqual(canvas);
});
