import svgpath from "svgpath";
import { parseNumbers } from "../values/length.js";
import { readBox, readLength, report, type Scope } from "./scope.js";
import { lineOf, type SourceElement } from "../xml/source-element.js";
import type { Box } from "../values/viewport.js";

export const SHAPE_TAGS = ["path", "rect", "circle", "ellipse", "line", "polyline", "polygon"];

export function boxOutline({ x, y, width, height }: Box): string {
  return `M${x} ${y}h${width}v${height}h${-width}z`;
}

function readRadii(scope: Scope, element: SourceElement): [number, number] {
  const read = (name: string): number | undefined =>
    (element.attributes.get(name) ?? "auto") === "auto"
      ? undefined
      : readLength(scope, element, name);
  const [rx, ry] = [read("rx"), read("ry")];
  return [rx ?? ry ?? 0, ry ?? rx ?? 0];
}

function rectOutline(scope: Scope, element: SourceElement): string {
  const box = readBox(scope, element, "0", "0");
  const { x, y, width, height } = box;
  if (width <= 0 || height <= 0) return "";
  const radii = readRadii(scope, element);
  const [rx, ry] = [Math.min(radii[0], width / 2), Math.min(radii[1], height / 2)];
  if (rx <= 0 || ry <= 0) return boxOutline(box);
  const corner = (dx: number, dy: number): string => `a${rx} ${ry} 0 0 1 ${dx * rx} ${dy * ry}`;
  const [across, down] = [width - 2 * rx, height - 2 * ry];
  return `M${x + rx} ${y}h${across}${corner(1, 1)}v${down}${corner(-1, 1)}h${-across}${corner(-1, -1)}v${-down}${corner(1, -1)}z`;
}

// Each outline starts and turns as SVG defines for its shape, so that dashes fall where they did.
function toPathData(scope: Scope, element: SourceElement): string {
  const { tag, attributes } = element;
  const length = (name: string): number => readLength(scope, element, name);
  if (tag === "path") return (attributes.get("d") ?? "").replace(/^none$/, "");
  if (tag === "rect") return rectOutline(scope, element);
  if (tag === "line") return `M${length("x1")} ${length("y1")}L${length("x2")} ${length("y2")}`;
  if (tag === "circle" || tag === "ellipse") {
    const [rx, ry] = tag === "circle" ? [length("r"), length("r")] : readRadii(scope, element);
    if (rx <= 0 || ry <= 0) return "";
    const half = `a${rx} ${ry} 0 0 1`;
    return `M${length("cx") + rx} ${length("cy")}${half} ${-2 * rx} 0${half} ${2 * rx} 0z`;
  }
  const points = parseNumbers(attributes.get("points") ?? "");
  if (!points || points.length % 2 !== 0) {
    const message = `points on <${tag}> is not a list of coordinate pairs. Export the file again.`;
    report(scope, lineOf(element, "points"), message);
    return "";
  }
  return points.length === 0 ? "" : `M${points.join(" ")}${tag === "polygon" ? "z" : ""}`;
}

/** The path data of a shape in its own user space. Empty if there is nothing to draw. */
export function readOutline(scope: Scope, element: SourceElement): string {
  const { attributes, line } = element;
  scope.run.spendPathData((attributes.get("d") ?? attributes.get("points") ?? "").length, line);
  const data = toPathData(scope, element);
  const { err, segments } = svgpath(data);
  const isHuge = segments.some(([, ...values]) => values.some((value) => Math.abs(value) > 1e12));
  if (!err && !isHuge) return segments.some(([command]) => !/m/i.test(command)) ? data : "";
  const fault = err ? err.replace("SvgPath: ", "") : "a number is out of range";
  const message = `The path data of <${element.tag}> is malformed: ${fault}. Export the file again.`;
  report(scope, lineOf(element, "d"), message);
  return "";
}
