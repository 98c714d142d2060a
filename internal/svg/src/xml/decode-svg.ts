import { decodeText } from "@icon-contract/project/decode-text";
import { enforceLimit } from "../limits.js";
import { SvgError } from "../svg-error.js";

const OTHER_FORMATS: [signature: string, name: string][] = [
  ["\x89PNG", "a PNG image"],
  ["\xff\xd8\xff", "a JPEG image"],
  ["GIF8", "a GIF image"],
  ["RIFF", "a WebP image"],
  ["%PDF", "a PDF or Illustrator document"],
  ["%!PS", "an EPS document"],
  ["PK\x03\x04", "a ZIP archive or a design tool's own document"],
  ["\x1f\x8b", "compressed (SVGZ)"],
];

function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  let text = "";
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const code = littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
    text += String.fromCodePoint(code <= 0x10ffff ? code : 0xfffd);
  }
  return text;
}

function tryDecode(bytes: Buffer, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeBytes(bytes: Buffer): string {
  const head = bytes.toString("latin1", 0, 1024);
  const format = OTHER_FORMATS.find(([signature]) => head.startsWith(signature));
  if (format) {
    throw new SvgError({ message: `The file is ${format[1]}, not SVG. Export it as plain SVG.` });
  }

  // XML starts with an ASCII character, so without a byte-order mark the zeros give the encoding.
  if (/^(\xff\xfe|[^\0]\0)\0\0/.test(head)) return decodeUtf32(bytes, true);
  if (/^\0\0(\xfe\xff|\0[^\0])/.test(head)) return decodeUtf32(bytes, false);
  if (/^(\xff\xfe|\xfe\xff|[^\0]\0|\0[^\0])/.test(head)) return decodeText(bytes);

  // Editors re-save a file without correcting its declaration, so the bytes outrank it. No text
  // reaches the drawing, which makes the last resort safe: ids need only stay distinct.
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["'](?!utf-?16|ucs|unicode)([\w.:-]+)/i.exec(
    head,
  )?.[1];
  return (
    tryDecode(bytes, "utf-8") ??
    (declared === undefined ? undefined : tryDecode(bytes, declared)) ??
    bytes.toString("latin1").replace(/^\xef\xbb\xbf/, "")
  );
}

/** The text of a file, without a byte-order mark and with `\n` line ends. */
export function decodeSvg(source: Uint8Array | string): string {
  enforceLimit("bytes", Buffer.byteLength(source));
  const text = typeof source === "string" ? source : decodeBytes(Buffer.from(source));
  return text.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
}
