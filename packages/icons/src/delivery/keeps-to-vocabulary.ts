import { attributes, elements } from "../../generated/vocabulary.js";
import { ID_MARK, isGlyph, STROKE_CLASS, type Drawing, type Glyph } from "../glyphs/glyph.js";

/** No quote, slash, colon or escape, and no `url(` but to an id of the glyph's own. */
const PLAIN_VALUE = /^(?!.*url\((?!#\$))[\w #$%()+,.-]*$/i;

// Drawing takes stack for each level and for each sibling, and React unmounts the whole app when
// that runs out. A real glyph beyond these limits still draws, from the pack.
const MAX_DEPTH = 64;
const MAX_SIBLINGS = 5000;

function isAllowed(shapes: Drawing, depth = 0): boolean {
  return (
    depth < MAX_DEPTH &&
    shapes.length < MAX_SIBLINGS &&
    shapes.every((shape) => {
      if (typeof shape === "string") return PLAIN_VALUE.test(shape);
      const [tag, props, ...children] = shape;
      return (
        elements.includes(tag) &&
        Object.entries(props).every(
          ([name, value]) => attributes.includes(name) && PLAIN_VALUE.test(value),
        ) &&
        (props.id ?? ID_MARK)[0] === ID_MARK &&
        (props.className ?? STROKE_CLASS) === STROKE_CLASS &&
        isAllowed(children, depth + 1)
      );
    })
  );
}

/** Whether data from outside the bundle holds only what the compiler emitted for this contract. */
export function keepsToVocabulary(data: unknown): data is Glyph {
  return isGlyph(data, isAllowed);
}
