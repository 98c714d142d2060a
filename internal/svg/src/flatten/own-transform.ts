import { quote } from "../quote.js";
import { parseLength } from "../values/length.js";
import {
  IDENTITY,
  isIdentity,
  multiply,
  parseTransform,
  translation,
  type Matrix,
} from "../values/matrix.js";
import { lineOf, type SourceElement } from "../xml/source-element.js";
import { report, type Scope } from "./scope.js";

const SIDES = new Map(
  Object.entries({ left: "0", top: "0", center: "50%", right: "100%", bottom: "100%" }),
);

function parseOrigin(text: string, { viewport }: Scope): (number | undefined)[] {
  const [first = "", second = "center"] = text.split(" ");
  const isSwapped = /top|bottom/.test(first) || /left|right/.test(second);
  return (isSwapped ? [second, first] : [first, second]).map((word, axis) =>
    parseLength(SIDES.get(word) ?? word, axis === 0 ? viewport.width : viewport.height),
  );
}

/** The transform that an attribute gives an element, about its `transform-origin`. */
export function readTransform(scope: Scope, element: SourceElement, name = "transform"): Matrix {
  const { tag, attributes } = element;
  const refuse = (attribute: string, fault: string): Matrix => {
    const value = quote(attributes.get(attribute) ?? "");
    report(scope, lineOf(element, attribute), `${attribute}=${value} on <${tag}> ${fault}`);
    return IDENTITY;
  };
  const matrix = parseTransform(attributes.get(name) ?? "");
  if (!matrix) return refuse(name, "cannot be read. Correct it.");
  if (isIdentity(matrix)) return matrix;

  const advice = "cannot be kept. Apply the transform in the design tool.";
  if ((attributes.get("transform-box") ?? "view-box") !== "view-box") {
    return refuse("transform-box", advice);
  }
  const [x, y] = parseOrigin(attributes.get("transform-origin") ?? "0 0", scope);
  if (x === undefined || y === undefined) return refuse("transform-origin", advice);
  if (x === 0 && y === 0) return matrix;
  scope.run.isBeyondRenderer = true;
  return [translation(x, y), matrix, translation(-x, -y)].reduce(multiply);
}
