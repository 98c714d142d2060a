import { basename, dirname } from "node:path";
import type { Variant } from "../model/svg-path.js";

/** What a file's name says of its icon. */
export interface NamedFile {
  file: string;
  /** Empty if the file's name has words that no icon name can spell. */
  name: string;
  variant: Variant;
  /** The size in pixels that it was drawn for. */
  size: number | undefined;
}

interface Reading {
  file: string;
  words: string[];
  size?: number | undefined;
  folderSize?: number;
  variant?: Variant | undefined;
}

const PREFIX = /^(ic|icn|ico|icon|icons\d*)$/;
const SIZES = new Set([12, 14, 16, 18, 20, 22, 24, 28, 32, 36, 40, 48, 64, 96, 128, 256, 512]);
const SIZE_WITH_UNIT = /^(\d+)(px|dp|pt|x\d+)$/;
const FILLED = /^(filled|solid)$/;
const LETTERS = new Map(
  Object.entries({
    ß: "ss",
    æ: "ae",
    œ: "oe",
    ø: "o",
    ł: "l",
    đ: "d",
    ı: "i",
    "+": " plus ",
    "&": " and ",
  }),
);

/** Whether icons are commonly drawn for this many pixels. */
export function isUsualSize(size: number): boolean {
  return SIZES.has(size);
}

function wordsOf(text: string): string[] {
  const words = text
    .normalize("NFKD")
    .replace(/\p{M}|['’]|@\d+(\.\d+)?x$/gu, "")
    .replace(/(?<=[a-z]{2})(?=[A-Z]|\d+[A-Z])|(?<=[A-Z\d])(?=[A-Z][a-z])/g, " ")
    .toLowerCase()
    .replace(/./gu, (letter) => LETTERS.get(letter) ?? letter)
    .match(/[\p{L}\p{N}]+/gu);
  return words ?? [];
}

/** Figma exports a variant under its properties: `Name=Dog, Style=Filled, Size=24`. */
function spellProperties(stem: string, folder: string): string {
  const properties = stem.split(",").map((part) => /^([^=]+)=([^=]+)$/.exec(part.trim()));
  if (properties.includes(null)) return stem;
  const [meaning, rest]: [string[], string[]] = [[], []];
  for (const [, key = "", value = ""] of properties.filter((it) => it !== null)) {
    const text = (/^(true|yes|on)$/i.test(value) ? key : value).trim();
    if (/^(name|icon|glyph)$/i.test(key.trim())) meaning.push(value);
    else if (/^(filled|solid|fill)$/i.test(text)) rest.push("filled");
    else if (/^\d+(px)?$/i.test(text) && /size/i.test(key)) rest.unshift(`${parseInt(text)}px`);
    else if (!/^(false|no|off|default|regular|outlined?|line)$/i.test(text)) meaning.push(text);
  }
  // A set of one icon's variants has its name on the folder.
  return [...(meaning.length > 0 ? meaning : [folder]), ...rest].join(" ");
}

/** Sets sort their files into folders such as `24/solid` and `solid/24px`. */
function readFolders(reading: Reading): void {
  let folder = reading.file;
  for (let level = 0; level < 2; level++) {
    const word = basename((folder = dirname(folder))).toLowerCase();
    const size = Number(SIZE_WITH_UNIT.exec(word)?.[1] ?? word);
    if (SIZES.has(size)) reading.folderSize ??= size;
    else if (/^(filled|solid|fill)$/.test(word)) reading.variant ??= "filled";
    else if (!/^(regular|outlined?|line)$/.test(word)) return;
  }
}

/** Takes off what is never part of a meaning, whatever the other files are called. */
function read(file: string): Reading {
  const fileName = basename(file).replace(/(\.svgz?)+$/i, "");
  const stem = spellProperties(fileName, basename(dirname(file)));
  // Google's downloads go on after the size: `home_24dp_E3E3E3_FILL1_wght400_GRAD0_opsz24`.
  const [, material, fill] = /^(.*?_\d+dp|.*?)(?:_[\dA-F]{3,8})?_FILL([01])_wght/.exec(stem) ?? [];
  const words = wordsOf(material ?? stem.replace(/_(black|white)(?=_\d+dp$)/, ""));
  const reading: Reading = { file, words, variant: fill === "1" ? "filled" : undefined };
  if (words.length > 1 && PREFIX.test(words[0] ?? "")) words.shift();
  if (words.length > 1 && stem.startsWith("ic_fluent_")) words.shift();

  // A bare number stays for now, as it may be the meaning: `replay-10`.
  const numbers: string[] = [];
  while (words.length > 1) {
    const last = words.at(-1) ?? "";
    const size = SIZE_WITH_UNIT.exec(last)?.[1];
    if (size) reading.size = Number(size);
    else if (FILLED.test(last)) reading.variant ??= "filled";
    else if (last === "regular") reading.variant ??= "regular";
    else if (SIZES.has(Number(last)) && numbers.length === 0) numbers.push(last);
    else if (last !== "icon") break;
    words.pop();
  }
  words.push(...numbers);
  readFolders(reading);
  return reading;
}

const stemOf = ({ words }: Reading): string => words.slice(0, -1).join("-");
const nameOf = ({ words }: Reading): string => words.join("-");
const lastOf = ({ words }: Reading): string => (words.length > 1 ? (words.at(-1) ?? "") : "");

/** `clock-12` beside `clock-11` is a count, and on its own a size. */
function takeSizes(readings: Reading[]): void {
  const isCount = (word: string): boolean => /^\d+$/.test(word) && !SIZES.has(Number(word));
  const counted = new Set(readings.filter((it) => isCount(lastOf(it))).map(stemOf));
  for (const reading of readings) {
    const isSize = SIZES.has(Number(lastOf(reading))) && !counted.has(stemOf(reading));
    if (isSize && reading.size === undefined) reading.size = Number(reading.words.pop());
  }
}

/** `color-fill` and `chart-line` are meanings, unless another file is the other variant. */
function takePairedStyles(readings: Reading[]): void {
  const isOutline = (it: Reading): boolean => /^(outlined?|line)$/.test(lastOf(it));
  const others = readings.filter(({ variant }) => variant !== "filled");
  const plain = new Set(others.map(nameOf));
  const outlined = new Set(others.filter(isOutline).map(stemOf));
  for (const reading of others.filter((it) => lastOf(it) === "fill")) {
    if (!plain.has(stemOf(reading)) && !outlined.has(stemOf(reading))) continue;
    reading.words.pop();
    reading.variant = "filled";
  }
  const filled = new Set(readings.filter(({ variant }) => variant === "filled").map(nameOf));
  for (const reading of others.filter((it) => it.variant !== "filled" && isOutline(it))) {
    const stem = stemOf(reading);
    if (filled.has(stem) && !plain.has(stem) && !filled.has(nameOf(reading))) reading.words.pop();
  }
}

/** Reads icon names from file names such as `Arrow Left.svg` and `ic_arrow_left_24_filled.svg`. */
export function nameFiles(files: readonly string[]): NamedFile[] {
  const readings = files.map(read);
  takeSizes(readings);
  takePairedStyles(readings);
  return readings.map((reading) => {
    const { file, folderSize, size = folderSize, variant = "regular" } = reading;
    // A name starts with a letter.
    const name = nameOf(reading).replace(/^\d/, "icon-$&");
    return { file, name: /^[a-z\d-]+$/.test(name) ? name : "", variant, size };
  });
}
