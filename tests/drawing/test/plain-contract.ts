import { definition } from "./contract-app.js";

const svg = (attributes, body) =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${body}</svg>`;

/** Solid, stroked and multi-coloured artwork, for a contract with no canvas and no sizes. */
export const FILES = {
  "solid.ts": definition('regular: { svg: "svg/frame.svg" }, filled: { svg: "svg/box.svg" }'),
  "lines.ts": definition('regular: { svg: "svg/lines.svg" }'),
  "colors.ts": definition('regular: { svg: "svg/colors.svg" }'),
  "svg/frame.svg": svg('viewBox="0 0 20 20"', '<path d="M2 2h16v16H2zM4 4v12h12V4z"/>'),
  "svg/box.svg": svg('viewBox="0 0 20 20"', '<path d="M2 2h16v16H2z"/>'),
  "svg/lines.svg": svg(
    'viewBox="0 0 24 24" fill="none" stroke="#000" stroke-width="2"',
    '<path d="M3 12h18M12 3v18"/>',
  ),
  "svg/colors.svg": svg(
    'viewBox="0 0 20 20"',
    '<path d="M2 2h8v16H2z" fill="red"/><path d="M10 2h8v16h-8z" fill="blue"/>',
  ),
};

export const PROPS = [
  { name: "solid" },
  { name: "solid", size: "md", variant: "filled", tone: "danger", className: "mine" },
  { name: "solid", variant: "auto", title: "Box", x: 4, mirror: false, children: "ignored" },
  { name: "lines", strokeWidth: 1, fill: "red" },
  { name: "lines", inheritPaint: true, baseline: true, size: "auto" },
  { name: "colors", size: "calc(1em + 2px)", "data-icon": "start" },
];
