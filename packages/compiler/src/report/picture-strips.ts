import { canvasAttributes, canvasKey, type Canvas } from "@icon-contract/svg/canvas";
import type { Drawing } from "@icon-contract/svg/drawing";
import { serializeShapes } from "@icon-contract/svg/serialize-shapes";
import { pickDrawing } from "../artwork/pick-drawing.js";
import type { IconDrawings } from "../model/drawings.js";
import type { Variant } from "../model/svg-path.js";
import { drawingHash } from "../snapshot/snapshot.js";
import { Html, markup } from "./html.js";

/** The sizes that interfaces use, and one at which details show. */
const SIZES = [16, 20, 24, 48];

/** Draws icons at their real sizes. The page holds each drawing once, however often it shows. */
export class PictureStrips {
  readonly #ids = new Map<string, string>();
  readonly #symbols: string[] = [];

  #idOf(drawing: Drawing, canvas: Canvas | undefined): string {
    const key = drawingHash(drawing) + canvasKey(canvas);
    const known = this.#ids.get(key);
    if (known) return known;
    const id = `g${this.#ids.size}`;
    const attributes = { id, ...canvasAttributes(canvas) };
    this.#symbols.push(
      serializeShapes([{ tag: "symbol", attributes, children: drawing.shapes }], `${id}_`),
    );
    this.#ids.set(key, id);
    return id;
  }

  /** Each variant of an icon, on a light and on a dark ground. */
  draw(drawings: IconDrawings, canvas: Canvas | undefined, label: string): Html {
    const sized = Object.entries(drawings.sizes ?? {});
    const sizes = [...new Set([...SIZES, ...sized.map(([size]) => Number(size))])].sort(
      (a, b) => a - b,
    );
    const hasFilled = drawings.filled ?? sized.some(([, { filled }]) => filled);
    const variants: Variant[] = hasFilled ? ["regular", "filled"] : ["regular"];
    const lines = variants.map((variant) => {
      const pictures = sizes.map((size) => {
        const id = this.#idOf(pickDrawing(drawings, { size, variant }), canvas);
        return markup`<svg width="${size}" height="${size}"><use href="#${id}"/></svg>`;
      });
      return markup`<div class="light">${pictures}</div><div class="dark">${pictures}</div>`;
    });
    const title = `${label}: ${variants.join(" and ")}, at ${sizes.join(", ")} pixels`;
    return markup`<div class="strips" role="img" aria-label="${title}" title="${title}">${lines}</div>`;
  }

  /** What the strips refer to. It has no size, since a gradient in a hidden element does not paint. */
  symbols(): Html {
    return markup`<svg class="symbols" width="0" height="0" aria-hidden="true">${new Html(this.#symbols.join("\n"))}</svg>`;
  }
}
