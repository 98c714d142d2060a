import { STROKE_CLASS, type Shape } from "../drawing.js";

const SHAREABLE = ["fill", "stroke", "stroke-linecap", "stroke-linejoin", "stroke-miterlimit"];

function groupStrokes(shapes: Shape[], width: string): Shape {
  const shared = SHAREABLE.flatMap((name): [string, string][] => {
    const value = shapes[0]?.attributes[name];
    const isShared = value !== undefined && shapes.every((s) => s.attributes[name] === value);
    return isShared ? [[name, value]] : [];
  });
  const attributes = { ...Object.fromEntries(shared), "stroke-width": width };
  const children = shapes.map((shape) => {
    const own = Object.entries(shape.attributes).filter(([name]) => !(name in attributes));
    return { ...shape, attributes: { ...Object.fromEntries(own), class: STROKE_CLASS } };
  });
  return { tag: "g", attributes, children };
}

/** Lets `strokeWidth` reach the strokes that are measured in grid units. */
export function markStrokes(shapes: Shape[]): Shape[] {
  const runs: { width: string | undefined; members: Shape[] }[] = [];
  for (const shape of shapes) {
    const isInGrid = !("transform" in shape.attributes);
    const width = isInGrid ? shape.attributes["stroke-width"] : undefined;
    const member =
      isInGrid && shape.tag === "g" ? { ...shape, children: markStrokes(shape.children) } : shape;
    const last = runs.at(-1);
    if (last && last.width === width) last.members.push(member);
    else runs.push({ width, members: [member] });
  }
  return runs.flatMap(({ width, members }) =>
    width === undefined ? members : [groupStrokes(members, width)],
  );
}
