import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { refusalOf, svg } from "./test/artwork.js";

const DOT = '<circle cx="10" cy="10" r="5"/>';
const XHTML = 'xmlns="http://www.w3.org/1999/xhtml"';
const onLine3 = (markup) => svg(`\n${DOT}\n${markup}\n`);
const square = (attributes) => `<path d="M1 1h5v5H1z" ${attributes}/>`;

test.each([
  ["<script>run()</script>", "<script> is a script"],
  ["<SCRIPT>run()</SCRIPT>", "<SCRIPT> is a script"],
  [`<script ${XHTML}>run()</script>`, "<script> is a script"],
  ["<metadata><script>run()</script></metadata>", "<script> is a script"],
  ['<g display="none"><script href="a.js"/></g>', "<script> is a script"],
  ['<a href="java&#10;script:run()"/>', "href on <a> is a script"],
  ['<g onclick="run()"/>', "onclick on <g> is an event handler"],
  ['<defs><g onMouseOver="run()"/></defs>', "onMouseOver on <g> is an event handler"],
  [`<foreignObject><div ${XHTML}><b/></div></foreignObject>`, "<foreignObject> is embedded HTML"],
  [`<p ${XHTML}><b/></p>`, "<p> is embedded HTML"],
  ['<iframe src="page.html"/>', "<iframe> is embedded HTML"],
  [
    `<foreignObject requiredExtensions="http://ns.adobe.com/"><p ${XHTML}/></foreignObject>`,
    "<p> is embedded HTML",
  ],
  ['<use href="other.svg#a"/>', 'href="other.svg#a" on <use> is an outside reference'],
  ['<use xlink:href="data:image/svg+xml,x"/>', "on <use> is an outside reference"],
  ['<linearGradient href="other.svg#a"/>', "on <linearGradient> is an outside reference"],
  [square('fill="url(other.svg#a)"'), 'url("other.svg#a") is an outside reference'],
  [square(`style="mask: URL( 'm.png' )"`), 'url("m.png") is an outside reference'],
  ["<style>.unused { fill: url(a.svg#b) }</style>", 'url("a.svg#b") is an outside reference'],
  ['<style>@import "theme.css";</style>', "@import is an outside reference"],
  ['<?xml-stylesheet href="theme.css"?>', "<?xml-stylesheet?> is an outside reference"],
  ['<image href="data:image/png;base64,AAAA"/>', "<image> shows an embedded image"],
  ['<filter><feImage href="a.png"/></filter>', '<feImage> shows the image "a.png"'],
  ["<text><tspan>Ab</tspan></text>", "<text> is live text"],
  ["<flowRoot><flowPara>Ab</flowPara></flowRoot>", "<flowRoot> is live text"],
  ['<set attributeName="fill" to="red"/>', "<set> is animation"],
  ["<style>@keyframes spin {}</style>", "@keyframes is animation"],
  ["<style>@media print { circle { fill: red } }</style>", "@media cannot become attributes"],
  ["<style>circle:hover { fill: red }</style>", '"circle:hover" cannot become attributes'],
  [
    `<mask id="m">${square('style="mix-blend-mode:multiply"')}</mask>${square('mask="url(#m)"')}`,
    "mix-blend-mode cannot be kept inside a mask",
  ],
  [square('style="scale:0"'), '"scale: 0" has no SVG attribute'],
  [
    square('style="transform:scale(2);transform-box:fill-box"'),
    'transform-box="fill-box" on <path>',
  ],
  [square('style="perspective:9px"'), '"perspective: 9px" has no SVG attribute'],
  [square('fill="#12345"'), 'fill="#12345" on <path>'],
  [square('fill="windowText"'), 'fill="windowText" on <path>'],
  [
    `<marker id="m"/><filter id="f"><feOffset/></filter>${square('marker-end="url(#m)" filter="url(#f)"')}`,
    "<path> has a marker under an effect",
  ],
  [square('stroke="red" vector-effect="non-scaling-stroke"'), "vector-effect on <path>"],
  [square('fill="url(#gone)"'), 'fill on <path> refers to "#gone"'],
  ['<g id="loop"><use href="#loop"/></g>', '<g> "loop" contains a reference to itself'],
  ['<path d="M1 1 L 5 oops"/>', "The path data of <path> is malformed"],
  ["<g></h>", "Malformed XML: unexpected close tag"],
  ["<g id=a/>", "Malformed XML: unquoted attribute value"],
  ['<g id="a" id="b"/>', "Malformed XML: duplicate attribute"],
  ["<title>&undeclared;</title>", "Malformed XML: undefined entity"],
])("%s is refused by name and line", (markup, cause) => {
  const message = refusalOf(onLine3(markup));
  expect(message).toMatch(/^line 3: [^\n]*$/);
  expect(message).toContain(cause);
});

test.each([
  ['<!ENTITY a SYSTEM "other.txt">', 'The external entity "a" is an outside reference'],
  ['<!ENTITY % p "x"><!ENTITY a "">', 'The parameter entity "p"'],
  ['<!ENTITY a "&a;">', 'The entity "a" refers to itself'],
  ['<!ENTITY a "<script/>">', 'The entity "a" holds markup'],
  ['<!ATTLIST svg onload CDATA "run()"><!ENTITY a "">', "<!ATTLIST> sets attributes"],
])("%s in the DOCTYPE is refused by name and line", (declaration, cause) => {
  const source = `<!DOCTYPE svg [\n${declaration}\n]>\n${svg(`<desc>&a;</desc>${DOT}`)}`;
  expect(refusalOf(source)).toContain(`line 2: ${cause}`);
});

test.each([
  ["no shapes", "<title>Logo</title><g/>"],
  ["unpainted shapes", square('fill="none"')],
  ["hidden layers", `<g display="none">${DOT}</g>`],
  ["transparent shapes", square('opacity="0"')],
  ["shapes off the artboard", square('transform="translate(30)"')],
  ["only definitions", `<symbol id="a">${DOT}</symbol>`],
  ["shapes clipped away", `<clipPath id="c"/>${square('clip-path="url(#c)"')}`],
])("a drawing with %s is refused as empty", (_, body) => {
  expect(refusalOf(svg(body))).toMatch(/^The drawing is empty/);
});

test.each([
  ["it is empty", Buffer.alloc(0)],
  ["a PNG image", Buffer.from("\x89PNG\r\n\x1a\n", "latin1")],
  ["a PDF or Illustrator document", Buffer.from("%PDF-1.6\n")],
  ["compressed (SVGZ)", gzipSync(svg(DOT))],
  ["an HTML page", Buffer.from("<!DOCTYPE html><title>Sign in</title>")],
  ["a Git LFS pointer", Buffer.from("version https://git-lfs.github.com/spec/v1\n")],
  ["its root is <vector>", Buffer.from("<vector/>")],
  ["unclosed tag: svg", Buffer.from(svg(DOT).replace("</svg>", ""))],
  ["has no viewBox", Buffer.from(svg(DOT, 'width="100%" height="100%"'))],
  ['viewBox="0 0 20" is not a box', Buffer.from(svg(DOT, 'viewBox="0 0 20"'))],
])("a file that is not usable SVG is told so: %s", (cause, bytes) => {
  expect(refusalOf(bytes)).toContain(cause);
});

test("every cause is listed at once, each on the line of its own attribute or rule", () => {
  const lines = [
    "",
    "<path",
    '  d="M1 1h5v5z"',
    '  onclick="run()"/>',
    "<style>",
    "  path { filter: blur(2px) }",
    "</style>",
    "<text",
    ">Ab</text>",
  ];
  expect(refusalOf(svg(lines.join("\n")))).toMatch(
    /^3 problems:\n {2}- line 4: onclick.*\n {2}- line 6: filter.*\n {2}- line 8: <text>.*$/,
  );
});

test("a message stays short however much is wrong", () => {
  const message = refusalOf(svg(`<image href="${"a".repeat(5000)}"/>\n`.repeat(100)));
  expect(message).toMatch(/^100 problems:[^]*and 70 more$/);
  expect(message.length).toBeLessThan(5000);
});
