import { ID_MARK, type Shape } from "./drawing.js";

const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function escape(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ESCAPES[character] ?? character);
}

/** The markup of `shapes`, with `idPrefix` at the start of every id and every reference to one. */
export function serializeShapes(shapes: readonly Shape[], idPrefix: string): string {
  return shapes
    .map(({ tag, attributes, children }) => {
      const written = Object.entries(attributes)
        .map(([name, value]) => ` ${name}="${escape(value.split(ID_MARK).join(idPrefix))}"`)
        .join("");
      return children.length === 0
        ? `<${tag}${written}/>`
        : `<${tag}${written}>${serializeShapes(children, idPrefix)}</${tag}>`;
    })
    .join("");
}
