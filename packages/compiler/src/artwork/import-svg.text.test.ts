import fc from "fast-check";
import { expect, test } from "vitest";
import { glyphData } from "../emit/glyph-data.js";
import { importSvg } from "@icon-contract/svg/import-svg";
import { serializeShapes } from "@icon-contract/svg/serialize-shapes";
import { SvgError } from "@icon-contract/svg/svg-error";
import { markupOf, refusalOf, svg } from "@icon-contract/svg/test/artwork";

const TEXT = "MARK\"'`${x}</script><!--*/\\\u2028$&";
const asXml = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

test("no name, title or comment in a file reaches the drawing", () => {
  const artwork = (text) =>
    svg(`
      <title>${asXml(text)}</title><desc>${asXml(text)}</desc><!-- MARK -->
      <linearGradient id="${asXml(text)}"><stop stop-color="red"/><stop offset="1"/></linearGradient>
      <filter id="f"><feOffset dx="1" result="${asXml(text)}"/><feOffset in="${asXml(text)}"/></filter>
      <g class="${asXml(text)}" data-name="${asXml(text)}" aria-label="${asXml(text)}">${asXml(text)}
        <circle cx="9" cy="9" r="6" filter="url(#f)"
          fill="url(#${encodeURIComponent(text).replaceAll("'", "%27")})"/>
      </g>`);
  expect(markupOf(artwork(TEXT))).toBe(markupOf(artwork("plain")));
});

const ATTRIBUTES = {
  path: "d fill stroke stroke-width stroke-dasharray stroke-linecap paint-order transform style",
  linearGradient: "x1 gradientUnits gradientTransform spreadMethod",
  stop: "offset stop-color stop-opacity",
  pattern: "preserveAspectRatio patternTransform",
  feBlend: "mode in result x",
  feColorMatrix: "type values",
  feComposite: "operator k1",
};
const SLOTS = Object.entries(ATTRIBUTES).flatMap(([tag, names]) =>
  names.split(" ").map((name) => [tag, name]),
);

test.each(SLOTS)("text in <%s %s> is refused or left out of the generated code", (tag, name) => {
  const set = (element, text, usual = {}) =>
    `<${element} ${Object.entries({ ...usual, ...(element === tag && { [name]: asXml(text) }) })
      .map(([key, value]) => `${key}="${value}"`)
      .join(" ")}`;
  const paint = { linearGradient: "url(#g)", stop: "url(#g)", pattern: "url(#p)" }[tag] ?? "red";
  for (const text of [TEXT, "MARK"]) {
    const effect = tag.startsWith("fe") ? `<filter id="f">${set(tag, text)}/></filter>` : "";
    const source = svg(`${effect}
      ${set("linearGradient", text, { id: "g" })}>${set("stop", text)}/></linearGradient>
      ${set("pattern", text, { id: "p", width: 1, height: 1, viewBox: "0 0 2 2" })}><circle r="2"/></pattern>
      ${set("path", text, { d: "M1 1h9v9z", fill: paint, stroke: "red", filter: effect ? "url(#f)" : "none" })}/>`);
    let drawing;
    try {
      drawing = importSvg(source);
    } catch (error) {
      expect(error).toBeInstanceOf(SvgError);
      expect(error.message).toMatch(/line \d+: /);
      continue;
    }
    expect(glyphData({ regular: { drawing } })).not.toMatch(/MARK/i);
  }
});

test("markup escapes attribute values and takes the id prefix literally", () => {
  const shape = { tag: "g", attributes: { id: "$0", fill: '"><a b="&' }, children: [] };
  expect(serializeShapes([shape], '$&"')).toBe(
    '<g id="$&amp;&quot;0" fill="&quot;&gt;&lt;a b=&quot;&amp;"/>',
  );
});

test("a message passes no control character from the file to the terminal", () => {
  const message = refusalOf(svg('<image href="a&#x9b;2J&#x202e;&#10;b.png"/>'));
  expect(message).toContain('"a 2J b.png"');
});

test("a damaged file is imported or refused, and never crashes the importer", () => {
  const source = svg(
    '<style>.a{fill:url(#g);stroke:rgb(1,2,3)}</style><linearGradient id="g"><stop offset="5%"/></linearGradient><g transform="rotate(9) scale(.9)"><path id="p" class="a" d="M2 2h9a4 4 0 0 1 0 8z"/><use href="#p" x="3"/></g>',
  );
  const edit = fc.tuple(
    fc.nat(source.length),
    fc.nat(3),
    fc.constantFrom(...["", "0", "-", "1e99", "%", "(", ")", "#", "\\", "&", ":", " ", "\0"]),
  );
  fc.assert(
    fc.property(edit, ([at, cut, text]) => {
      try {
        const markup = markupOf(source.slice(0, at) + text + source.slice(at + cut));
        expect(markup).not.toMatch(/NaN|Infinity|undefined/);
      } catch (error) {
        if (!(error instanceof SvgError)) throw error;
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});
