import type { Shape } from "../drawing.js";
import type { Artwork } from "../read-artwork.js";
import { CURRENT_COLOR, shortenColor, UNPAINTED } from "../values/color.js";
import { parseNumber, parseNumbers } from "../values/length.js";
import type { SourceElement } from "../xml/source-element.js";
import { INITIAL_VALUES } from "../css/style-properties.js";

const GEOMETRY: Record<string, string[]> = {
  svg: [],
  g: [],
  path: ["d"],
  rect: ["x", "y", "width", "height", "rx", "ry"],
  circle: ["cx", "cy", "r"],
  ellipse: ["cx", "cy", "rx", "ry"],
  line: ["x1", "y1", "x2", "y2"],
  polyline: ["points"],
  polygon: ["points"],
};

// `applyStyles` has already checked these, and given each one spelling.
const CHECKED =
  /^((fill-|stroke-)?opacity|(fill|clip)-rule|stroke-line(cap|join)|transform|paint-order)$/;
const NUMBERS = /^stroke-(width|miterlimit|dashoffset)$/;
// Icon components set these on their <svg>, where they say nothing of the picture.
const PAGE_LAYOUT = ["display", "overflow"];

type Recolor = (color: string) => string;

/** An attribute's value in the drawing, or `undefined` if it cannot be kept as it stands. */
function ownValue(name: string, value: string, recolor: Recolor): string | undefined {
  if (name === "fill" || name === "stroke") {
    if (value === "none") return value;
    return value === CURRENT_COLOR || value.startsWith("#") ? recolor(value) : undefined;
  }
  if (CHECKED.test(name)) return value;
  if (name === "stroke-dasharray" && value === "none") return value;
  if (name === "stroke-dasharray") return parseNumbers(value)?.join(" ");
  const number = NUMBERS.test(name) ? parseNumber(value.replace(/px$/, "")) : undefined;
  return number === undefined || number < 0 ? undefined : String(number);
}

function ownGeometry(name: string, value: string): string | undefined {
  const text = value.replace(/\s+/g, " ").trim();
  // Flattening has checked the path data of every shape that is drawn.
  if (name === "d") return /^[\w .,+-]+$/.test(text) ? text : undefined;
  return (name === "points" ? parseNumbers(text) : parseNumber(text)) === undefined
    ? undefined
    : text;
}

function ownShape(element: SourceElement, recolor: Recolor): Shape | undefined {
  const { tag, parent } = element;
  const geometry = Object.hasOwn(GEOMETRY, tag) ? GEOMETRY[tag] : undefined;
  const isGroup = tag === "g" || !parent;
  if (!geometry || (tag === "svg" && parent) || (!isGroup && element.children.length > 0)) {
    return undefined;
  }

  const attributes: Shape["attributes"] = {};
  for (const [name, value] of element.attributes) {
    const isGeometry = geometry.includes(name);
    if (name === "pathLength") return undefined;
    // Anything else, such as an id or a label, draws nothing.
    if (!isGeometry && !INITIAL_VALUES.has(name)) continue;
    // A clip that hid anything would be among the flattened definitions. Figma's of its frame is not.
    if (name === "clip-path") continue;
    if (PAGE_LAYOUT.includes(name) && !/^(none|contents)$/.test(value)) continue;
    const own = isGeometry ? ownGeometry(name, value) : ownValue(name, value, recolor);
    if (own !== undefined) attributes[name] = own;
    else if (value !== INITIAL_VALUES.get(name) || name === "visibility") return undefined;
  }

  // A drawing that refers to nothing has no use for definitions.
  const drawn = element.children.filter((child) => !["defs", "clipPath"].includes(child.tag));
  const children = drawn.flatMap((child) => ownShape(child, recolor) ?? []);
  return children.length === drawn.length ? { tag, attributes, children } : undefined;
}

/**
 * The `<svg>` with its own elements and numbers, if it holds only shapes and groups in plain
 * colours. Only the attributes that are read here get out.
 */
export function ownShapes({ root, painted }: Artwork): Shape | undefined {
  if (painted.colored.definitions.length > 0) return undefined;
  const recolor: Recolor = painted.multicolor ? shortenColor : () => CURRENT_COLOR;
  const svg = ownShape(root, recolor);
  return svg && { ...svg, attributes: { fill: recolor(UNPAINTED), ...svg.attributes } };
}
