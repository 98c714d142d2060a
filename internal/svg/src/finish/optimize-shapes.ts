// The same code as the main entry, in one file that loads five times as fast.
import { optimize, type PluginConfig, type XastChild } from "svgo/browser";
import svgpath from "svgpath";
import { ID_MARK, type Shape } from "../drawing.js";
import { serializeShapes } from "../serialize-shapes.js";

// Merging compares every subpath with every other.
const MAX_MERGED_LENGTH = 50_000;

function toShapes(nodes: XastChild[]): Shape[] {
  return nodes.flatMap((node) =>
    node.type === "element" && node.attributes.d !== ""
      ? [{ tag: node.name, attributes: { ...node.attributes }, children: toShapes(node.children) }]
      : [],
  );
}

/**
 * How path data is written. `short` merges paths and segments. `careful` keeps each, for art that
 * the shorter forms would change. `rounded` is for what SVGO misreads, such as two moves in a row.
 */
export type Shortening = "short" | "careful" | "rounded";

function roundPaths(shapes: Shape[], decimals: number): Shape[] {
  return shapes.map(({ tag, attributes, children }) => {
    const d = attributes.d && svgpath(attributes.d).round(decimals).toString();
    return {
      tag,
      attributes: { ...attributes, ...(d && { d }) },
      children: roundPaths(children, decimals),
    };
  });
}

export function optimizeShapes(shapes: Shape[], magnification: number, how: Shortening): Shape[] {
  const careful = how !== "short";
  const floatPrecision = Math.min(12, (careful ? 5 : 3) + Math.round(Math.log10(magnification)));
  if (how === "rounded") return roundPaths(shapes, floatPrecision);
  const markup = serializeShapes(shapes, ID_MARK);
  let result: Shape[] = [];
  const plugins: PluginConfig[] = [
    {
      name: "convertPathData",
      params: {
        floatPrecision,
        applyTransforms: false,
        // Joined arcs come near a half or a whole turn, where rounding bends them.
        makeArcs: { threshold: 0, tolerance: 0 },
        smartArcRounding: false,
        // An open and a closed path differ in their caps and in where dashes meet.
        convertToZ: false,
        straightCurves: !careful,
        convertToQ: !careful,
        curveSmoothShorthands: !careful,
        removeUseless: !careful,
        collapseRepeated: !careful,
      },
    },
  ];
  if (!careful && markup.length < MAX_MERGED_LENGTH) {
    plugins.push({ name: "mergePaths", params: { floatPrecision } });
  }
  plugins.push({
    name: "readShapes",
    fn: (root) => void (result = toShapes(root.children)[0]?.children ?? []),
  });
  optimize(`<svg>${markup}</svg>`, { plugins });
  return result;
}
