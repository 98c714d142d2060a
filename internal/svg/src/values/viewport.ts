import { formatNumber, parseLength, parseNumbers } from "./length.js";
import type { Matrix } from "./matrix.js";
import { quote } from "../quote.js";
import { lineOf, type SourceElement } from "../xml/source-element.js";
import type { Problem } from "../svg-error.js";

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export function readViewBox(element: SourceElement, problems: Problem[]): Box | undefined {
  const text = element.attributes.get("viewBox");
  if (!text) return undefined;
  const numbers = parseNumbers(text) ?? [];
  const [x = 0, y = 0, width = 0, height = 0] = numbers;
  if (numbers.length === 4 && width > 0 && height > 0) return { x, y, width, height };
  problems.push({
    line: lineOf(element, "viewBox"),
    message: `viewBox=${quote(text)} is not a box. Write four numbers, such as "0 0 24 24".`,
  });
  return undefined;
}

/** Places `viewBox` in `port` as `preserveAspectRatio` says. */
export function fitViewBox(viewBox: Box, port: Box, aspectRatio = ""): Matrix {
  let [scaleX, scaleY] = [port.width / viewBox.width, port.height / viewBox.height];
  if (!aspectRatio.includes("none")) {
    scaleX = scaleY = (aspectRatio.includes("slice") ? Math.max : Math.min)(scaleX, scaleY);
  }
  const align = (axis: string): number =>
    aspectRatio.includes(`${axis}Min`) ? 0 : aspectRatio.includes(`${axis}Max`) ? 1 : 0.5;
  const x = port.x - viewBox.x * scaleX + (port.width - viewBox.width * scaleX) * align("x");
  const y = port.y - viewBox.y * scaleY + (port.height - viewBox.height * scaleY) * align("Y");
  return [scaleX, 0, 0, scaleY, x, y];
}

/** The bounds of `box` under an upright matrix. */
export function mapBox(box: Box, [a, , , d, e, f]: Matrix): Box {
  return { x: box.x * a + e, y: box.y * d + f, width: box.width * a, height: box.height * d };
}

/** The part of the root's user space that is the picture. Takes the sizing off the root. */
export function takeRootBox(root: SourceElement, problems: Problem[]): Box | undefined {
  const { attributes } = root;
  const [width = 0, height = 0] = ["width", "height"].map((name) =>
    parseLength(attributes.get(name) ?? ""),
  );
  const size = width > 0 && height > 0 ? { x: 0, y: 0, width, height } : undefined;
  const viewBox = readViewBox(root, problems);
  const aspectRatio = attributes.get("preserveAspectRatio") ?? "";
  if (!size && !attributes.get("viewBox")) {
    problems.push({
      line: root.line,
      message: `<svg> has no viewBox, and no width and height in absolute units. Add a viewBox, such as "0 0 24 24".`,
    });
  }

  // A file that stretches or crops its own viewBox shows a picture with the shape of its size.
  const isReshaped = size && viewBox && /none|slice/.test(aspectRatio);
  if (isReshaped) {
    const inner: SourceElement = {
      ...root,
      parent: root,
      attributes: new Map([
        ["viewBox", attributes.get("viewBox") ?? ""],
        ["preserveAspectRatio", aspectRatio],
      ]),
    };
    for (const child of inner.children) child.parent = inner;
    root.children = [inner];
  }
  for (const name of ["x", "y", "width", "height", "viewBox", "preserveAspectRatio"]) {
    attributes.delete(name);
  }
  return isReshaped ? size : (viewBox ?? size);
}

export function boxAttributes({ x, y, width, height }: Box): Record<string, string> {
  return {
    x: formatNumber(x),
    y: formatNumber(y),
    width: formatNumber(width),
    height: formatNumber(height),
  };
}
