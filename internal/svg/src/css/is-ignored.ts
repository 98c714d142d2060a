import { lexer } from "css-tree";
import { parseDimension } from "../values/length.js";
import { parseTransform } from "../values/matrix.js";
import { isKnownWord } from "./normalize-value.js";
import type { Declaration } from "./read-css.js";
import { INITIAL_VALUES } from "./style-properties.js";

const SVG_TRANSFORMS = /^((matrix|translate|scale|rotate|skewX|skewY)\s*\([\d\s,.eE+-]*\)[\s,]*)*$/;

/**
 * Whether browsers skip a declaration that would otherwise be read here: a word that its property
 * does not have, such as the `null` of some editors, or a transform in the wrong one of the two
 * syntaxes, such as `rotate(45)` in CSS and `rotate(45deg)` in an attribute.
 */
export function isIgnored({ property, value }: Declaration, isAttribute: boolean): boolean {
  if (!INITIAL_VALUES.has(property)) return false;
  if (/^[a-z-]{1,50}$/i.test(value)) return !isKnownWord(property, value);
  if (property === "stroke-width") return (parseDimension(value)?.value ?? 0) < 0;
  if (property === "transform" && isAttribute) {
    return parseTransform(value) !== undefined && !SVG_TRANSFORMS.test(value);
  }
  if (isAttribute || !/^transform(-origin)?$/.test(property) || value.length > 500) return false;
  return lexer.matchProperty(property, value).error?.name === "SyntaxMatchError";
}
