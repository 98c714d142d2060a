import { expect, test } from "vitest";
import { markupOf, refusalOf, svg } from "../test/artwork.js";
import { decodeSvg } from "./decode-svg.js";

const BOM = "\uFEFF";
const declare = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\n`;
const utf16be = (text) => Buffer.from(text, "utf16le").swap16();
const utf32le = (text) =>
  Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);

// The two ids differ only in a letter outside ASCII, so a decoder that loses it draws the wrong one.
const ARTWORK = svg(`
  <title>Maße</title>
  <defs><path id="Flöche" d="M1 1h5v5z"/><path id="Fläche" d="M9 9h5v5z"/></defs>
  <use href="#Fläche"/>
`);

const SAVED_FORMS = [
  ["UTF-8", (text) => Buffer.from(text)],
  ["UTF-8 with a byte-order mark", (text) => Buffer.from(BOM + text)],
  ["UTF-8 with two byte-order marks", (text) => Buffer.from(BOM + BOM + text)],
  ["UTF-16LE", (text) => Buffer.from(BOM + text, "utf16le")],
  ["UTF-16BE", (text) => utf16be(BOM + text)],
  ["UTF-16LE with no mark", (text) => Buffer.from(text, "utf16le")],
  ["UTF-16BE with no mark", (text) => utf16be(text)],
  ["UTF-32LE", (text) => utf32le(BOM + text)],
  ["UTF-32BE", (text) => utf32le(BOM + text).swap32()],
  ["Windows-1252", (text) => Buffer.from(text, "latin1")],
  ["CRLF", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["CR", (text) => Buffer.from(text.replaceAll("\n", "\r"))],
  ["blank lines at both ends", (text) => Buffer.from(` ${text}\n\n`)],
];

test.each(SAVED_FORMS)("%s gives the same drawing, whatever the file declares", (_, save) => {
  for (const declaration of ["", declare("UTF-8"), declare("UTF-16"), declare("ISO-8859-1")]) {
    expect(markupOf(save(declaration + ARTWORK))).toBe('<path d="M9 9h5v5Z"/>');
  }
});

test.each(SAVED_FORMS)("%s is refused on the same line", (_, save) => {
  const source = declare("UTF-8") + svg('\n\n<image href="Größe.png"/>');
  expect(refusalOf(save(source))).toMatch(/^line 4: <image> shows the image "Größe.png"/);
});

test.each([
  ["Shift_JIS", "955c", "表"],
  ["GB2312", "cdbcb1ea", "图标"],
  ["windows-1251", "d1ebeee9", "Слой"],
])("a declared %s is read as that", (encoding, hex, text) => {
  const bytes = Buffer.concat([Buffer.from(declare(encoding)), Buffer.from(hex, "hex")]);
  expect(decodeSvg(bytes)).toBe(declare(encoding) + text);
});
