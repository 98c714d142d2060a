import { fixture, svg } from "./artwork.js";

const MULTICOLOR = undefined;
const DISC = '<circle cx="10" cy="10" r="9" fill="#07c"/>';
const band = (mode: string) =>
  `<path d="M0 4h16v6H0z" fill="#f93" style="mix-blend-mode:${mode}"/>`;
const box = (attributes: string) => `<rect x="3" y="3" width="5" height="4" ${attributes}/>`;
const row = (...attributes: string[]) =>
  attributes
    .map(
      (text, at) => `<g transform="translate(${(at % 2) * 9} ${(at >> 1) * 6})">${box(text)}</g>`,
    )
    .join("");
const stops = '<stop stop-color="red"/><stop offset="1" stop-color="blue"/>';
const wideBlur =
  '<filter id="f" x="-3" y="-3" width="7" height="7"><feGaussianBlur stdDeviation="2"/></filter>';

/** Art that resvg, or a literal reading of the file, draws differently from a browser. */
export const BROWSER_CASES: [string, Buffer | string, string | undefined][] = [
  ...Object.entries({
    "samples/blur-in-mask": MULTICOLOR,
    "samples/one-colour-logo": "#1db954",
    "samples/duotone": "#000",
    "samples/markers": MULTICOLOR,
    "samples/blend-mode": MULTICOLOR,
    "samples/root-background": MULTICOLOR,
    "samples/wordmark": "#000",
  }).map(([name, color]): [string, Buffer, string | undefined] => [name, fixture(name), color]),
  [
    "only a blur that resvg leaves out",
    svg(`${wideBlur}<circle cx="10" cy="10" r="7" filter="url(#f)"/>`),
    "#000",
  ],
  [
    "such a blur at the edge of a wide viewBox",
    svg(`${wideBlur}<circle cx="10" cy="5" r="5" filter="url(#f)"/>`, 'viewBox="0 0 20 10"'),
    "#000",
  ],
  [
    "a filter that paints an empty group",
    svg(
      `<filter id="f" filterUnits="userSpaceOnUse" x="5" y="5" width="10" height="10"><feFlood flood-color="red"/></filter>${DISC}<g filter="url(#f)"/>`,
    ),
    MULTICOLOR,
  ],
  [
    "a filter with no effects, which hides its shape",
    svg(`<filter id="f"/>${box("")}<g filter="url(#f)">${DISC}</g>`),
    "#000",
  ],
  [
    "an alpha mask that a filter darkens",
    svg(
      `<filter id="f"><feColorMatrix values="0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1 0"/></filter><mask id="m" style="mask-type:alpha"><circle cx="6" cy="6" r="6" filter="url(#f)"/></mask><g mask="url(#m)">${DISC}</g>`,
    ),
    "#07c",
  ],
  [
    "a clip that uses a <use>",
    svg(
      `<defs><circle id="a" cx="10" cy="10" r="9"/><use id="b" href="#a"/></defs><clipPath id="c"><use href="#b"/></clipPath>${box("")}<g clip-path="url(#c)">${DISC}</g>`,
    ),
    "#000",
  ],
  [
    "transform-origin on a shape, a clip and a gradient",
    svg(
      `<linearGradient id="g" gradientUnits="userSpaceOnUse" gradientTransform="rotate(90)" transform-origin="center">${stops}</linearGradient><clipPath id="c" transform="scale(.7)" transform-origin="bottom right"><rect width="20" height="20"/></clipPath><circle cx="10" cy="10" r="9" fill="url(#g)" clip-path="url(#c)"/>${box('transform="rotate(30)" style="transform-origin:5px 25%"')}`,
    ),
    MULTICOLOR,
  ],
  [
    "a turned bounding-box clip",
    svg(
      '<clipPath id="c" clipPathUnits="objectBoundingBox" transform="translate(20 -8) rotate(45)"><rect x=".2" y=".2" width=".6" height=".6"/></clipPath><rect width="40" height="40" clip-path="url(#c)"/>',
      'viewBox="0 0 40 40"',
    ),
    "#000",
  ],
  [
    "a gradient turned by CSS",
    svg(
      `<linearGradient id="g" style="transform:rotate(90deg)">${stops}</linearGradient><rect width="20" height="20" fill="url(#g)"/>`,
    ),
    MULTICOLOR,
  ],
  [
    "transforms in the wrong syntax",
    svg(
      row(
        'style="transform:rotate(20)"',
        'style="transform:translate(2,2)"',
        'transform="rotate(20deg)"',
        'transform="translateX(3)"',
        'transform="scale(.5)" style="transform:matrix(1 0 0 1 3 3)"',
        'transform="rotate(20)" style="transform-origin:5 5"',
      ),
    ),
    "#000",
  ],
  [
    "other declarations that browsers skip",
    svg(
      `<style type="text/less">rect{fill:red}</style>${row('stroke="#000" stroke-width="-1"', 'style="fill:red !ie"', 'mix-blend-mode="screen"', 'style="background:red"', 'style="display:contents"')}`,
    ),
    "#000",
  ],
  [
    "currentColor that is inherited past a change of color",
    svg(`<g color="red" fill="currentColor">${box('color="blue"')}</g>`),
    "blue",
  ],
  [
    "one symbol in the colours that each <use> gives it",
    svg(
      `<defs><g id="s">${box('style="fill:var(--tint,blue)"')}</g><use id="t" href="#s"/></defs><use href="#s" style="--tint:red"/><use href="#s" x="8"/><g style="--tint:gold"><use href="#t" y="8"/></g>`,
    ),
    MULTICOLOR,
  ],
  [
    "arrowheads in the colour of their line",
    svg(
      '<marker id="m" viewBox="0 0 10 10" refX="5" refY="5" markerWidth="4" markerHeight="4" orient="auto-start-reverse"><path d="M0 0l10 5-10 5z" fill="context-stroke"/></marker><path d="M4 4q12 0 6 6a4 4 0 1 0 6 6" fill="none" stroke="teal" style="marker:url(#m)"/>',
    ),
    "teal",
  ],
  [
    "markers that are cropped, turned and painted first, on a closed path but not on a rectangle",
    svg(
      `<marker id="m" markerWidth="5" markerHeight="3" refX="1" refY="1" orient="auto"><circle r="4" fill="red"/></marker><g style="marker:url(#m)"><polygon points="9 9 17 10 12 16" fill="gold" paint-order="markers"/>${box("")}</g>`,
    ),
    MULTICOLOR,
  ],
  [
    "huge numbers under a tiny scale",
    svg(
      `${box("")}<g transform="scale(.5)"><path d="M400000 400000h300000v300000z" transform="scale(.00005)"/></g>`,
    ),
    "#000",
  ],
  ["a marker that was deleted", svg('<path d="M2 2h9v9z" marker-end="url(#gone)"/>'), "#000"],
  ...["multiply", "difference", "luminosity"].map((mode): [string, string, undefined] => [
    `a ${mode} layer that reaches past the art under it`,
    svg(DISC + band(mode)),
    MULTICOLOR,
  ]),
  [
    "blend modes within one another",
    svg(
      `${DISC}<g style="mix-blend-mode:screen"><circle cx="6" cy="6" r="6" fill="red"/>${band("difference")}</g>${box('fill="lime" style="mix-blend-mode:hue"')}`,
    ),
    MULTICOLOR,
  ],
  [
    "an isolated blend mode",
    svg(`${DISC}<g style="isolation:isolate">${band("multiply")}</g>`),
    MULTICOLOR,
  ],
  [
    "a blend mode in a nested viewport",
    svg(`${DISC}<svg width="12">${band("multiply")}</svg>`),
    MULTICOLOR,
  ],
  [
    "a blend mode in a turned and masked group",
    svg(
      `<mask id="m"><circle cx="8" cy="8" r="8" fill="#fff"/></mask><g mask="url(#m)" transform="rotate(10)">${DISC}${band("multiply")}</g>`,
    ),
    MULTICOLOR,
  ],
  [
    "a blend mode over a background",
    svg(DISC + band("multiply"), 'viewBox="0 0 20 20" style="background:#0a0"'),
    MULTICOLOR,
  ],
  [
    "a background that is taken back",
    svg(DISC, 'viewBox="0 0 20 20" style="background-color:red;background:none"'),
    "#07c",
  ],
  ["a mirrored root", svg(box(""), 'viewBox="0 0 20 20" transform="scale(-1, 1)"'), "#000"],
];
