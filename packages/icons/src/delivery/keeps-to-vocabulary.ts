import { attributes, elements } from "../../generated/vocabulary.js";
import { ID_MARK, isGlyph, STROKE_CLASS, type Glyph, type GlyphShape } from "../glyphs/glyph.js";

/** No quote, slash, colon or escape, and no `url(` but to an id of the glyph's own. */
const PLAIN_VALUE = /^(?!.*url\((?!#\$))[\w #$%()+,.-]*$/i;

function isAllowed(shape: GlyphShape): boolean {
  if (typeof shape === "string") return PLAIN_VALUE.test(shape);
  const [tag, props, ...children] = shape;
  return (
    elements.includes(tag) &&
    Object.entries(props).every(
      ([name, value]) => attributes.includes(name) && PLAIN_VALUE.test(value),
    ) &&
    (props.id ?? ID_MARK).startsWith(ID_MARK) &&
    (props.className ?? STROKE_CLASS) === STROKE_CLASS &&
    children.every(isAllowed)
  );
}

/** Whether data from outside the bundle holds only what the compiler emitted for this contract. */
export function keepsToVocabulary(data: unknown): data is Glyph {
  return isGlyph(data) && data.every((shapes) => shapes?.every(isAllowed));
}
