import { describe, expect, test } from "vitest";
import { importSvg, inspectSvg } from "./import-svg.js";
import { fixture, markupOf, refusalOf, svg } from "./test/artwork.js";

describe("the samples", () => {
  test.each(["clip-path", "style-classes", "editor-metadata", "no-viewbox"])(
    "%s follows currentColor",
    (name) => {
      expect(importSvg(fixture(`samples/${name}`)).multicolor).toBe(false);
      expect(markupOf(fixture(`samples/${name}`))).not.toMatch(/(fill|stroke)="(?!none|currentC)/);
    },
  );

  test("style-classes has its entity resolved and its styles as attributes", () => {
    const markup = markupOf(fixture("samples/style-classes"));
    expect(markup).toContain(
      '<g fill="none" stroke="currentColor" stroke-linecap="round" stroke-width="1.25">',
    );
    expect(markup).not.toMatch(/style|st[01]|&/);
  });

  test("editor-metadata is three bars, centred and not stretched, and nothing else", () => {
    expect(markupOf(fixture("samples/editor-metadata"))).toBe(
      '<path d="M1 6h4v8H1ZM8 6h4v8H8ZM15 6h4v8h-4Z"/>',
    );
  });

  test("no-viewbox takes its box from width and height", () => {
    expect(markupOf(fixture("samples/no-viewbox"))).toBe('<path d="m2.5 17.5 7.5-15 7.5 15Z"/>');
  });

  test("gradient keeps its colours, under an id that each copy can prefix", () => {
    expect(importSvg(fixture("samples/gradient")).multicolor).toBe(true);
    expect(markupOf(fixture("samples/gradient"))).toMatch(
      /id="\$0".*#0f6cbd.*#8764b8.*fill="url\(#\$0\)".*fill="#fff"/,
    );
  });

  test("with-script is refused, naming the script and the handler", () => {
    expect(refusalOf(fixture("samples/with-script"))).toBe(
      [
        "2 problems:",
        "  - line 1: onload on <svg> is an event handler. Remove it.",
        "  - line 1: <script> is a script. Remove it.",
      ].join("\n"),
    );
  });

  test("linked-image is refused, naming the image", () => {
    expect(refusalOf(fixture("samples/linked-image"))).toMatch(/^line 1: <image> .*"logo.png"/);
  });

  test("live-text is refused, advising outlines", () => {
    expect(refusalOf(fixture("samples/live-text"))).toMatch(/^line 1: <text> .*text to outlines/);
  });
});

describe("colour", () => {
  const left = (paint) => `<path d="M1 1h5v5H1z" ${paint}/>`;
  const right = (paint) => `<path d="M9 9h5v5H9z" ${paint}/>`;

  test.each([
    ["no paint at all", left("") + right("")],
    ["white", left('fill="#fff"') + right('fill="white"')],
    ["one colour spelt two ways", left('fill="RED"') + right('style="fill:hsl(0 100% 50%)"')],
    ["one colour at two opacities", left('fill="#f00"') + right('fill="rgba(255,0,0,.4)"')],
    ["a colour set through `color`", left('fill="red"') + right('color="red" fill="currentColor"')],
    ["a second colour in a hidden layer", left("") + right('fill="red" display="none"')],
    ["a second colour that is transparent", left("") + right('fill="red" fill-opacity="0"')],
    ["a second colour off the artboard", left("") + right('fill="red" transform="translate(40)"')],
  ])("%s follows currentColor", (_, body) => {
    expect(importSvg(svg(body)).multicolor).toBe(false);
    expect(markupOf(svg(body))).not.toMatch(/fill="/);
  });

  test.each([
    ["two colours", 'fill="red"', 'fill="#0f6cbd"', ["#f00", "#0f6cbd"]],
    ["implicit black beside a colour", "", 'fill="red"', ["#000", "#f00"]],
    ["black beside white", "", 'fill="white"', ["#000", "#fff"]],
    ["two close greys", 'fill="#242424"', 'fill="#252525"', ["#242424", "#252525"]],
    ["currentColor beside a colour", 'fill="currentColor"', 'fill="red"', [undefined, "#f00"]],
  ])("%s are kept", (_, first, second, fills) => {
    const { shapes, multicolor } = importSvg(svg(left(first) + right(second)));
    expect(multicolor).toBe(true);
    expect(shapes.map(({ attributes }) => attributes.fill)).toEqual(fills);
  });
});

describe("what is never drawn", () => {
  const dot = '<circle cx="10" cy="10" r="5"/>';
  const blended = '<path d="M0 0h9v9z" style="mix-blend-mode:multiply"/>';

  test.each([
    ["a hidden layer", `<g style="display:none">${blended}</g>`],
    ["an unused symbol", `<symbol id="s">${blended}</symbol>`],
    ["an unused marker", '<marker id="m"><path d="M0 0h9v9z" fill="context-stroke"/></marker>'],
    ["an unused filter", '<filter id="f"><feTurbulence baseFrequency=".1"/></filter>'],
    [
      "a layer off the artboard",
      '<g opacity=".5"><circle cx="-200" r="9"/><circle cy="90" r="9"/></g>',
    ],
    ["an empty text box", "<text><tspan> </tspan></text>"],
  ])("%s is left out without complaint", (_, extra) => {
    expect(markupOf(svg(extra + dot))).toBe(markupOf(svg(dot)));
  });
});

describe("the output", () => {
  test("is the same on every run, whatever was imported in between", () => {
    const first = markupOf(fixture("exports/illustrator-gradients"));
    importSvg(fixture("samples/gradient"));
    expect(markupOf(fixture("exports/illustrator-gradients"))).toBe(first);
  });

  test("does not depend on ids, attribute order, comments or indentation", () => {
    const source = fixture("samples/gradient").toString();
    const resaved = source
      .replace('id="a"', 'id="paint0_linear"')
      .replace("#a)", "#paint0_linear)")
      .replace('cx="16" cy="16" r="6"', 'r="6" cy="16" cx="16"')
      .replaceAll("\n", "<!-- saved again -->\n\t");
    expect(markupOf(resaved)).toBe(markupOf(source));
  });

  test("has its path data shortened", () => {
    const source = svg('<path d="M 2.000000,2.000000 L 10.0000001,2 L 18,2 L 18,18.00 Z"/>');
    expect(markupOf(source)).toBe('<path d="M2 2h16v16Z"/>');
  });
});

test("a path that starts with two moves keeps its paths apart, and gains no line", () => {
  const ring = '<path d="M10 10m-7 0a7 7 0 1 0 14 0a7 7 0 1 0 -14 0"/><path d="M21 21l-6 -6"/>';
  const source = svg(ring, 'viewBox="0 0 24 24" fill="none" stroke="#000" stroke-width="2"');
  const [lines] = inspectSvg(source, "auto", { keepPaths: true }).drawing.shapes;
  expect(lines.children).toHaveLength(2);
  expect(lines.children[0].attributes.d).not.toMatch(/l/i);
});
