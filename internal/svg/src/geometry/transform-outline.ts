import svgpath from "svgpath";
import type { Matrix } from "../values/matrix.js";

/**
 * Applies `matrix`, and rewrites the arcs that rounding would bend: the centre of an arc near a
 * half or a whole turn moves far more than its ends and radii do.
 */
export function transformOutline(data: string, matrix: Matrix): string {
  const parts: string[] = [];
  svgpath(data)
    .abs()
    .matrix([...matrix])
    .iterate((segment, _, startX, startY) => {
      if (segment[0] !== "A") return void parts.push(segment.join(" "));
      const [, rx, ry, degrees, large, sweep, x, y] = segment;
      const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
      const [dx, dy] = [(x - startX) / 2, (y - startY) / 2];
      // The chord as a share of the diameter.
      const span = Math.hypot((cos * dx + sin * dy) / rx, (cos * dy - sin * dx) / ry);
      const arc = (scale: number, toX: number, toY: number): unknown =>
        parts.push(`A${rx * scale} ${ry * scale} ${degrees} 0 ${sweep} ${toX} ${toY}`);
      if (!Number.isFinite(span) || span === 0 || (span < 0.95 && (!large || span > 0.5))) {
        parts.push(segment.join(" "));
      } else if (span > 1 - 1e-9) {
        // Renderers enlarge radii that are too small until they give exactly half a turn.
        arc(0.99 * span, x, y);
      } else {
        const quarters = svgpath(`M${startX} ${startY}${segment.join(" ")}`).unarc();
        quarters.iterate((piece) => void (piece[0] === "C" && arc(1, piece[5], piece[6])));
      }
    });
  return parts.join("");
}
