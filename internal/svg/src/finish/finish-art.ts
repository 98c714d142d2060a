import { ID_MARK, type Shape } from "../drawing.js";
import type { PaintedArt } from "../colors/paint-art.js";
import { assemble, type Flattened } from "../flatten/flatten.js";
import { boxOutline } from "../flatten/outline.js";
import { crop, differs, hasPaint } from "../pixels/compare-pixels.js";
import { renderPixels, renderShapes, TEXT_COLOR } from "../pixels/render-pixels.js";
import type { SourceShapes } from "../pixels/source-shapes.js";
import { withoutAttributes, withoutFilters } from "../pixels/without-filters.js";
import { SvgError } from "../svg-error.js";
import { CURRENT_COLOR } from "../values/color.js";
import { blendWithFilters } from "./blend-with-filters.js";
import { markStrokes } from "./mark-strokes.js";
import { optimizeShapes, type Shortening } from "./optimize-shapes.js";

const EMPTY =
  "The drawing is empty: nothing visible lies inside its viewBox. Check that the layers are shown, painted and on the artboard.";
const CHANGED =
  "The drawing would change: its pixels differ after import. Flatten its effects and outline its strokes in the design tool, then export it again.";

const path = (attributes: Shape["attributes"]): Shape => ({
  tag: "path",
  attributes,
  children: [],
});

function clipToFrame(art: Flattened): Flattened {
  const id = `${ID_MARK}${art.definitions.length}`;
  const edge = path({ d: boxOutline(art.frame) });
  return {
    ...art,
    definitions: [...art.definitions, { tag: "clipPath", attributes: { id }, children: [edge] }],
    shapes: [{ tag: "g", attributes: { "clip-path": `url(#${id})` }, children: art.shapes }],
  };
}

/** A filter adds colours that no attribute names, so the art becomes a mask for the text's. */
function asStencil(art: Flattened): Flattened {
  const id = `${ID_MARK}${art.definitions.length}`;
  const mask = { tag: "mask", attributes: { id, "mask-type": "alpha" }, children: art.shapes };
  return {
    ...art,
    definitions: [...art.definitions, mask],
    shapes: [path({ d: boxOutline(art.frame), mask: `url(#${id})` })],
  };
}

/**
 * Shortens the art, and refuses it unless it still looks as the file does. Filters and blend modes
 * are copied or converted by rule, and left out of both sides of the comparison.
 */
export function finishArt(painted: PaintedArt, source: SourceShapes, keepPaths: boolean): Shape[] {
  const { multicolor, ink, colored } = painted;
  // One colour has nothing to blend with.
  const plain = {
    ...painted.art,
    shapes: withoutAttributes(painted.art.shapes, ["mix-blend-mode"]),
  };
  const art = multicolor ? painted.art : colored.hasColorFilter ? asStencil(plain) : plain;
  const { frame, hasFilter } = art;
  const textColor = ink === undefined || ink === CURRENT_COLOR ? TEXT_COLOR : ink;
  const render = (shapes: Shape[]): Uint8Array => renderShapes(withoutFilters(shapes), textColor);
  const inFrame = (pixels: Uint8Array): Uint8Array => crop(pixels, frame, "inside");

  let before = inFrame(
    art.isBeyondRenderer
      ? render(assemble(colored))
      : renderPixels({ viewBox: source.viewBox, color: textColor }, withoutFilters(source.shapes)),
  );
  // A filter can bring paint into the frame.
  if (hasFilter ? colored.shapes.length === 0 : !hasPaint(before))
    throw new SvgError({ message: EMPTY });
  if (ink === undefined) {
    // Several colours became one, so the file is compared with the art before that.
    if (differs(before, inFrame(render(assemble(colored))), true))
      throw new SvgError({ message: CHANGED });
    before = inFrame(render(assemble(art)));
  }

  const tries: Shortening[] = keepPaths ? ["careful", "rounded"] : ["short", "careful", "rounded"];
  for (const how of tries) {
    const finish = (flattened: Flattened): Shape[] => {
      const shapes = optimizeShapes(assemble(flattened), art.magnification, how);
      return multicolor ? shapes : markStrokes(shapes);
    };
    let shapes = finish(art);
    let after = render(shapes);
    // The square has room beside a viewBox that is not square, where the file showed nothing.
    if (frame.width !== frame.height && (hasFilter || hasPaint(crop(after, frame, "outside")))) {
      shapes = finish(clipToFrame(art));
      after = render(shapes);
    }
    // The rim is forgiven only after the first try: released drawings depend on which try passes.
    if (!differs(before, inFrame(after), how !== "short"))
      return multicolor && art.hasBlend ? blendWithFilters(shapes) : shapes;
  }
  throw new SvgError({ message: CHANGED });
}
