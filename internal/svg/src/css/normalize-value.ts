import { lexer } from "css-tree";
import { normalizeColor } from "../values/color.js";
import { parseNumber } from "../values/length.js";
import { parseTransform } from "../values/matrix.js";
import { parseUrl } from "../values/reference.js";
import { KEYWORDS } from "./style-properties.js";

function normalizePaint(value: string): string | undefined {
  return /^(none|context-(fill|stroke))$/i.test(value)
    ? value.toLowerCase()
    : normalizeColor(value);
}

const knownWords = new Map<string, boolean>();

/** Whether CSS allows this word for the property, even if an icon cannot keep it. */
export function isKnownWord(property: string, word: string): boolean {
  const key = `${property}:${word}`;
  const isKnown =
    knownWords.get(key) ??
    (lexer.matchProperty(property, word).error?.name !== "SyntaxMatchError" ||
      lexer.matchType("deprecated-system-color", word).error === null);
  knownWords.set(key, isKnown);
  return isKnown;
}

/** One spelling of a presentation attribute, or undefined if the value cannot be understood. */
export function normalizeValue(property: string, value: string): string | undefined {
  const lower = value.toLowerCase();
  const keywords = KEYWORDS.get(property);
  if (keywords) return keywords.find((keyword) => keyword.toLowerCase() === lower);
  if (property.endsWith("color")) return normalizeColor(value);
  if (property.endsWith("opacity")) {
    const opacity = parseNumber(value.replace(/%$/, ""));
    if (opacity === undefined) return undefined;
    return String(Math.min(1, Math.max(0, value.endsWith("%") ? opacity / 100 : opacity)));
  }
  if (property === "transform") {
    const matrix = parseTransform(value);
    return matrix && `matrix(${matrix.join(" ")})`;
  }
  if (property === "paint-order") {
    return lexer.matchProperty(property, lower).error ? undefined : lower;
  }

  const url = parseUrl(value);
  if (property === "fill" || property === "stroke") {
    if (!url) return normalizePaint(value);
    const fallback = url.rest === "" ? "" : normalizePaint(url.rest);
    if (fallback === undefined) return undefined;
    return `${value.slice(0, value.length - url.rest.length).trim()} ${fallback}`.trim();
  }
  if (["clip-path", "mask", "filter"].includes(property) || property.startsWith("marker")) {
    if (lower === "none") return lower;
    return url?.rest === "" ? value : undefined;
  }
  return lower;
}
