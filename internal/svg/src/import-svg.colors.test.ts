import { describe, expect, test, vi } from "vitest";
import { importSvg, inspectSvg } from "./import-svg.js";
import { renderShapes } from "./pixels/render-pixels.js";
import { serializeShapes } from "./serialize-shapes.js";
import { fixture, svg } from "./test/artwork.js";

vi.mock("./pixels/render-pixels.js", { spy: true });

const sample = (name) => fixture(`samples/${name}`);
const colorsOf = (drawing) => [
  ...new Set(serializeShapes(drawing.shapes, "i").match(/#\w+(?=")/g)),
];

describe("auto", () => {
  test("keeps both colours of a blur inside a mask", () => {
    expect(colorsOf(importSvg(sample("blur-in-mask")))).toEqual(["#fff", "#fc0", "#06f"]);
  });

  test("says which colour it dropped", () => {
    const { drawing, droppedColors } = inspectSvg(sample("one-colour-logo"));
    expect([drawing.multicolor, colorsOf(drawing), droppedColors]).toEqual([
      false,
      [],
      ["#1db954"],
    ]);
  });

  test("lets both tones of a two-tone icon follow the text, and drops no colour", () => {
    const { drawing, droppedColors } = inspectSvg(sample("duotone"));
    expect([drawing.multicolor, colorsOf(drawing), droppedColors]).toEqual([false, [], []]);
    expect(drawing.shapes[0].attributes.opacity).toBe(".2");
  });

  test("keeps black that the file names beside currentColor", () => {
    const source = sample("duotone").toString().replace('opacity=".2"', 'fill="#000"');
    expect(colorsOf(importSvg(source))).toEqual(["#000"]);
  });
});

describe("original", () => {
  test("keeps a single colour", () => {
    const { drawing, droppedColors } = inspectSvg(sample("one-colour-logo"), "original");
    expect([drawing.multicolor, colorsOf(drawing), droppedColors]).toEqual([true, ["#1db954"], []]);
  });

  test("leaves art in currentColor as auto does", () => {
    const source = svg('<path d="M2 2 9 9" fill="none" stroke="currentColor"/>');
    expect(importSvg(source, "original")).toEqual(importSvg(source));
  });
});

describe("current", () => {
  test("replaces every colour, and lists them", () => {
    const { drawing, droppedColors } = inspectSvg(sample("gradient"), "current");
    expect([drawing.multicolor, colorsOf(drawing)]).toEqual([false, []]);
    expect(droppedColors).toEqual(["#0f6cbd", "#8764b8", "#ffffff"]);
  });

  test.each(["exports/figma-shadow", "samples/blend-mode"])(
    "leaves no other colour in %s",
    (name) => {
      const pixels = renderShapes(importSvg(fixture(name), "current").shapes, "#0f0");
      expect(pixels.some((value, at) => at % 4 === 1 && value > 200)).toBe(true);
      expect(pixels.some((value, at) => at % 2 === 0 && value > 2)).toBe(false);
    },
  );
});

describe("a second colour", () => {
  const black = '<path d="M1 1h12v12H1z"/>';
  const red = (attributes = "") => `<circle cx="7" cy="7" r="3" fill="red" ${attributes}/>`;
  const corner = '<path d="M16 16h3v3h-3z" fill="#fff"/>';

  test.each([
    ["under an opaque shape", red() + black],
    ["under two shapes together", `${red()}<path d="M1 1h7v12H1z"/><path d="M7 1h6v12H7z"/>`],
    ["covered inside a translucent group", `<g opacity=".5">${red()}${black}</g>`],
    ["stroked and covered", red('stroke="blue" stroke-width=".5"') + black],
    [
      "outside its clip",
      `<clipPath id="c">${corner}</clipPath>${black}${red('clip-path="url(#c)"')}`,
    ],
    ["outside its mask", `<mask id="m">${corner}</mask>${black}${red('mask="url(#m)"')}`],
    [
      "filling a straight line",
      `${black}<path d="M3 15 17 18" fill="red" stroke="#000" stroke-width=".1"/>`,
    ],
    ["stroking a stray point", `${black}<path d="M17 17h0" stroke="red"/>`],
  ])("%s is not counted", (_, body) => {
    expect(importSvg(svg(body)).multicolor).toBe(false);
  });

  const shift =
    '<filter id="f" x="0" y="0" width="3" height="3"><feOffset dx="8" dy="8"/></filter>';

  test.each([
    ["on top", black + red()],
    ["as a speck", `${black}<circle cx="7.02" cy="7.01" r=".01" fill="red"/>`],
    ["under a translucent shape", `${red()}<g opacity=".9">${black}</g>`],
    ["under a hole", `${red()}<path fill-rule="evenodd" d="M1 1h12v12H1zM6 6h2v2H6z"/>`],
    [
      "under a clipped shape",
      `<clipPath id="c"><path d="M0 0h7v20H0z"/></clipPath>${red()}<g clip-path="url(#c)">${black}</g>`,
    ],
    ["as a stroke that sticks out", red('stroke="red" stroke-width="7"') + black],
    ["moved out by a filter", shift + red('filter="url(#f)"') + black],
  ])("%s is kept without asking the renderer", (_, body) => {
    vi.mocked(renderShapes).mockClear();
    expect(importSvg(svg(body)).multicolor).toBe(true);
    // The one rendering is that of the finished icon.
    expect(renderShapes).toHaveBeenCalledTimes(1);
  });

  test("that shows only as a fringe is kept", () => {
    expect(importSvg(svg(`${red()}<circle cx="7" cy="7" r="3"/>`)).multicolor).toBe(true);
  });
});
