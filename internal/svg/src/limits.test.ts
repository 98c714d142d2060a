import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { LIMITS } from "./limits.js";
import { markupOf, refusalOf, svg } from "./test/artwork.js";

const DOT = '<circle id="n0" cx="10" cy="10" r="5"/>';
const stated = (limit) => `${LIMITS[limit].max.toLocaleString("en-US")} ${LIMITS[limit].of}`;
const levels = (count, write) => Array.from({ length: count }, (_, at) => write(at)).join("");
const nested = (depth) => svg("<g>".repeat(depth - 2) + DOT + "</g>".repeat(depth - 2));
const padded = (bytes) => svg(DOT).padEnd(bytes);
const withEntities = (first) =>
  `<!DOCTYPE svg [<!ENTITY e0 "${first}">${levels(30, (n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`)}]>${svg(`<desc>&e30;</desc>${DOT}`)}`;

// Those that multiply would not finish in a lifetime if they were expanded before being measured.
test.each([
  ["a large file", "bytes", padded(LIMITS.bytes.max + 1)],
  ["nesting one level too deep", "depth", nested(LIMITS.depth.max + 1)],
  ["nesting that would overflow the stack", "depth", nested(100_000)],
  [
    "a long chain of <use>",
    "depth",
    svg(
      `<defs>${DOT}${levels(5000, (n) => `<use id="n${n + 1}" href="#n${n}"/>`)}</defs><use href="#n5000"/>`,
    ),
  ],
  ["too many elements", "elements", svg("<g/>".repeat(LIMITS.elements.max))],
  ["too many attributes", "attributes", svg(`<g ${levels(100_000, (n) => `a${n}="" `)}/>`)],
  ["entities that multiply", "entities", withEntities("ha")],
  ["empty entities that multiply", "entities", withEntities("")],
  [
    "<use> that multiplies",
    "expandedElements",
    svg(DOT + levels(30, (n) => `<g id="n${n + 1}">${`<use href="#n${n}"/>`.repeat(10)}</g>`)),
  ],
  [
    "masks that multiply",
    "expandedElements",
    svg(
      `<mask id="m0"/>${levels(30, (n) => `<mask id="m${n + 1}">${`<circle r="9" mask="url(#m${n})"/>`.repeat(10)}</mask>`)}<circle r="9" mask="url(#m30)"/>`,
    ),
  ],
  [
    "a long path used many times",
    "pathData",
    svg(`<path id="p" d="M0 0${"l1.25 1.25".repeat(5000)}"/>${'<use href="#p"/>'.repeat(1000)}`),
  ],
  [
    "a long attribute used many times",
    "expandedAttributes",
    svg(`<circle id="c" r="${"0".repeat(50_000)}1"/>${'<use href="#c"/>'.repeat(10_000)}`),
  ],
  ["many blend modes", "blends", svg('<circle r="9" style="mix-blend-mode:screen"/>'.repeat(41))],
  [
    "markers that multiply",
    "expandedElements",
    svg(
      `<marker id="m">${DOT}</marker><path d="M0 0${"h0".repeat(50_000)}" marker-mid="url(#m)"/>`,
    ),
  ],
  [
    "<use> with variables that multiplies",
    "expandedElements",
    svg(
      DOT +
        levels(
          30,
          (n) => `<g id="n${n + 1}">${`<use href="#n${n}" style="--a:red"/>`.repeat(10)}</g>`,
        ),
    ),
  ],
  ["a long style value", "styleValue", svg(`<g fill="${"url(#".repeat(500_000)}"/>`)],
  ["a large stylesheet", "css", svg(`<style>${".a{fill:red}".repeat(50_000)}</style>`)],
  [
    "a selector that backtracks",
    "cssSteps",
    svg(`<style>a${" ~ g".repeat(20)}{fill:red}</style>${"<g/>".repeat(200)}`),
  ],
  [
    "CSS variables that multiply",
    "cssSteps",
    svg(`<g style="--a:${"var(--a)".repeat(100)};fill:var(--a)"/>`),
  ],
])("%s is refused with the limit it passed", (_, limit, source) => {
  expect(refusalOf(source)).toContain(`over the limit of ${stated(limit)}.`);
});

test.each([
  ["size", padded(LIMITS.bytes.max)],
  ["nesting", nested(LIMITS.depth.max)],
  ["elements", svg(DOT + "<g/>".repeat(LIMITS.elements.max - 2))],
])("a file exactly at the limit on %s is accepted", (_, source) => {
  expect(markupOf(source)).toBe(markupOf(svg(DOT)));
});

test("a value padded with megabytes of spaces is read without backtracking", () => {
  const spaces = " ".repeat(2_000_000);
  expect(refusalOf(svg(`<circle r="5" fill="url(${spaces}#a${spaces}b"/>`))).toContain(
    'fill="url( #a b" on <circle>',
  );
});

test("the manual states every limit", () => {
  const manual = readFileSync(new URL("../../../docs/svg-artwork.md", import.meta.url), "utf8");
  for (const limit of Object.keys(LIMITS))
    expect(manual.replaceAll("`", "")).toContain(stated(limit));
});
