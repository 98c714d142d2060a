import { fixture, svg } from "./artwork.js";

const MULTICOLOR = undefined;
const stops = '<stop stop-color="red"/><stop offset="100%" stop-color="blue"/>';

/** A name, a file, and the one colour that it is drawn in. */
export const DRAWING_CASES: [string, Buffer | string, string | undefined][] = [
  ...Object.entries({
    "samples/clip-path": "#242424",
    "samples/editor-metadata": "#000",
    "samples/gradient": MULTICOLOR,
    "samples/no-viewbox": "#000",
    "samples/style-classes": "#231f20",
    "exports/affinity-artboard": "#231f20",
    "exports/figma-alpha-mask": "#1c1b1f",
    "exports/figma-inside-stroke": "#000",
    "exports/figma-shadow": MULTICOLOR,
    "exports/figma-stroked": "#242424",
    "exports/illustrator-editable": "#1d1d1b",
    "exports/illustrator-gradients": MULTICOLOR,
    "exports/inkscape-layers": "#1a1a1a",
    "exports/sketch-mask": "#4a4a4a",
  }).map(([name, color]): [string, Buffer, string | undefined] => [name, fixture(name), color]),
  [
    "art that overflows a wide viewBox",
    svg('<circle cx="20" cy="5" r="14"/>', 'viewBox="0 0 40 10"'),
    "#000",
  ],
  [
    "art that a frame clip keeps inside a tall viewBox",
    svg(
      '<clipPath id="c"><rect width="10" height="30"/></clipPath><circle cx="5" cy="15" r="12" clip-path="url(#c)"/>',
      'viewBox="0 0 10 30"',
    ),
    "#000",
  ],
  [
    "a clip that touches every corner but does not cover the frame",
    svg(
      '<clipPath id="c"><path d="M0 0 20 20V0L0 20z"/></clipPath><circle cx="10" cy="10" r="8" clip-path="url(#c)"/>',
    ),
    "#000",
  ],
  [
    "a viewBox that the file itself stretches",
    svg(
      '<circle cx="5" cy="5" r="4"/>',
      'width="40" height="20" viewBox="0 0 10 10" preserveAspectRatio="none"',
    ),
    "#000",
  ],
  [
    "physical units and percentages",
    svg('<rect x="10%" y="2mm" width="0.5in" height="50%" rx="6pt"/>', 'width="2cm" height="15mm"'),
    "#000",
  ],
  [
    "a tiny viewBox far from the origin",
    svg('<circle cx="-99.95" cy="100.05" r=".04"/>', 'viewBox="-100 100 .1 .1"'),
    "#000",
  ],
  [
    "arcs near a half and a whole turn",
    svg(
      '<path fill-rule="evenodd" d="M12 1a11 11 0 1 0 .001 0zM4 12a8 8 0 0 0 16 0 8.001 8.001 0 0 0-16 0zM9 12a1 2 30 0 0 6 0z"/>',
      'viewBox="0 0 24 24"',
    ),
    "#000",
  ],
  [
    "dots made of empty segments",
    svg(
      '<g stroke="#000" stroke-width="4"><path d="M5 5h0M12 5h.01M19 5zM5 12l0 0" stroke-linecap="round"/><line x1="12" x2="12" y1="18" y2="18" stroke-linecap="square"/></g>',
      'viewBox="0 0 24 24"',
    ),
    "#000",
  ],
  [
    "dashes on a circle, a rounded rectangle and a measured path",
    svg(
      '<g fill="none" stroke="#000" stroke-width="3" stroke-dasharray="9 4" stroke-dashoffset="2"><circle cx="12" cy="12" r="9"/><rect x="26" y="3" width="18" height="18" rx="4"/><path d="M2 36h44" pathLength="20"/></g>',
      'viewBox="0 0 48 48"',
    ),
    "#000",
  ],
  [
    "translucent strokes whose paths do not touch but whose paint overlaps",
    svg(
      '<g stroke="#000" stroke-opacity=".5" stroke-width="5"><path d="M2 8h16"/><path d="M2 11h16"/></g>',
    ),
    "#000",
  ],
  [
    "group opacity and a translucent colour",
    svg(
      '<g opacity=".5"><rect x="1" y="1" width="9" height="9"/><rect x="5" y="5" width="9" height="9"/></g><circle cx="14" cy="14" r="5" fill="#0000004d"/>',
    ),
    "#000",
  ],
  [
    "symbols and nested viewports",
    svg(
      '<symbol id="s" viewBox="0 0 4 4"><circle cx="2" cy="2" r="2.4"/></symbol><use href="#s" x="1" y="1" width="8" height="8"/><svg x="10" y="10" width="9" height="6" viewBox="0 0 2 2" preserveAspectRatio="xMaxYMin slice"><circle cx="1" cy="1" r="1"/></svg>',
    ),
    "#000",
  ],
  [
    "a fade of one colour",
    svg(
      '<linearGradient id="g"><stop stop-color="teal"/><stop offset="1" stop-color="#008080" stop-opacity="0"/></linearGradient><rect x="2" y="2" width="16" height="16" fill="url(#g)"/>',
    ),
    "teal",
  ],
  [
    "a blur of one colour",
    svg(
      '<filter id="f" x="-50%" y="-50%" width="200%" height="200%"><feGaussianBlur stdDeviation="2"/></filter><circle cx="20" cy="20" r="12" filter="url(#f)"/>',
      'viewBox="0 0 40 40"',
    ),
    "#000",
  ],
  [
    "bounding-box gradients on turned and mirrored shapes",
    svg(
      `<linearGradient id="l">${stops}</linearGradient><radialGradient id="r" href="#l" fx=".3" r=".4" spreadMethod="reflect"/><rect x="3" y="3" width="14" height="8" transform="rotate(30 10 7)" fill="url('#l')"/><ellipse cx="-20" cy="28" rx="16" ry="9" transform="scale(-1 1)" fill="url(#r)"/>`,
      'viewBox="0 0 40 40"',
    ),
    MULTICOLOR,
  ],
  [
    "a pattern",
    svg(
      '<pattern id="p" width="10" height="10" patternUnits="userSpaceOnUse"><rect width="5" height="10"/></pattern><circle cx="20" cy="20" r="18" fill="url(#p)"/>',
      'viewBox="0 0 40 40"',
    ),
    "#000",
  ],
  [
    "a turned luminance mask and a bounding-box clip",
    svg(
      '<mask id="m"><rect width="40" height="40" fill="#fff"/><circle cx="14" cy="12" r="4"/></mask><clipPath id="c" clipPathUnits="objectBoundingBox"><circle cx=".5" cy=".5" r=".5"/></clipPath><rect x="6" y="6" width="20" height="12" transform="rotate(15)" mask="url(#m)"/><g clip-path="url(#c)"><rect x="4" y="24" width="32" height="14" fill="none"/><rect x="4" y="24" width="20" height="14"/></g>',
      'viewBox="0 0 40 40"',
    ),
    "#000",
  ],
  [
    "a clip on a moved <use>, and a clip of a clip",
    svg(
      '<defs><rect id="r" width="8" height="8"/><clipPath id="a"><circle cx="4" cy="4" r="4"/></clipPath><clipPath id="b" clip-path="url(#a)"><rect width="5" height="20"/></clipPath></defs><use href="#r" x="10" y="10" clip-path="url(#a)"/><use href="#r" clip-path="url(#b)"/>',
    ),
    "#000",
  ],
  [
    "words that browsers ignore",
    svg(
      '<g stroke="red" stroke-linejoin="round"><path d="M4 4h12v12z" stroke="null" stroke-width="null" stroke-dasharray="null" stroke-linejoin="square" opacity="undefined" fill="blue" style="fill:reddish"/></g>',
    ),
    MULTICOLOR,
  ],
  [
    "layers far off the artboard, and a stroke and a curve that only just reach it",
    svg(
      '<g opacity=".5"><circle id="far" cx="300" cy="10" r="3"/></g><use href="#far" x="-290"/><path d="M-3 0v20" stroke="#000" stroke-width="9"/><path d="M22 2q-14 8 0 16"/>',
    ),
    "#000",
  ],
  [
    "a <use> and a clip whose targets were deleted",
    svg('<use href="#gone"/><circle cx="10" cy="10" r="7" clip-path="url(#gone)"/>'),
    "#000",
  ],
  [
    "the CSS cascade",
    svg(
      `<style>/* a */ :root{--brand:#0a7} #a{fill:red} rect.x{fill:blue} rect{fill:gold} g>rect:last-child{fill:var(--brand)} .y{fill:purple!important} .z{transform:translate(2px,3px) rotate(.02turn);r:3px;fill:var(--none,hsl(20deg 80% 50%))}</style>
      <g><rect id="a" class="x" width="5" height="5" fill="green"/><rect class="x" x="5" width="5" height="5"/><rect class="y" x="10" width="5" height="5" style="fill:gray"/><rect x="15" width="5" height="5"/></g>
      <circle class="z" cx="9" cy="9"/><path d="M0 15h5v5H0z" color="navy" fill="red" style="FILL: CurrentColor"/>`,
    ),
    MULTICOLOR,
  ],
  [
    "a stroke painted under its fill, with implicit black",
    svg(
      '<rect x="5" y="5" width="10" height="10" stroke="orange" stroke-width="6" paint-order="stroke"/>',
    ),
    MULTICOLOR,
  ],
];
