import { multiply, parseTransform, translation } from "../values/matrix.js";
import type { Box } from "../values/viewport.js";
import type { SourceElement } from "../xml/source-element.js";

function createChild(
  parent: SourceElement,
  tag: string,
  attributes: Record<string, string | number>,
): SourceElement {
  return {
    ...parent,
    tag,
    attributes: new Map(Object.entries(attributes).map(([name, value]) => [name, `${value}`])),
    children: [],
    parent,
    styleProblems: [],
  };
}

function groupChildren(root: SourceElement, attributes: Record<string, string>): void {
  const group = createChild(root, "g", attributes);
  group.children = root.children;
  for (const child of group.children) child.parent = group;
  root.children = [group];
}

/** Icon components mirror and turn their `<svg>`, which a page does about its centre. */
function moveTurnInside(root: SourceElement, { x, y, width, height }: Box): void {
  const { attributes } = root;
  const turn = parseTransform(attributes.get("transform") ?? "none");
  const origin = attributes.get("transform-origin") ?? "center";
  if (!attributes.has("transform") || !turn || !/^((center|50%) ?){1,2}$/.test(origin)) return;
  const sizes = turn.map((value) => Number(Math.abs(value).toFixed(6))).join();
  // Anything else would leave the box, by a distance that depends on the icon's size on the page.
  if (sizes !== "1,0,0,1,0,0" && (sizes !== "0,1,1,0,0,0" || width !== height)) return;

  const [centreX, centreY] = [x + width / 2, y + height / 2];
  const matrix = [translation(centreX, centreY), turn, translation(-centreX, -centreY)];
  groupChildren(root, { transform: `matrix(${matrix.reduce(multiply).join(" ")})` });
  attributes.delete("transform");
}

/** Redraws what CSS does to the root's box on a page as elements inside the root. */
export function drawRootEffects(root: SourceElement, box: Box): void {
  moveTurnInside(root, box);
  const fill = root.attributes.get("background-color");
  if (fill === undefined) return;
  // Layers do not blend with the background.
  groupChildren(root, { isolation: "isolate" });
  const paint = { fill, "fill-opacity": 1, stroke: "none" };
  root.children.unshift(createChild(root, "rect", { ...box, ...paint }));
}
