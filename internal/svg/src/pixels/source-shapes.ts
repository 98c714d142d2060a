import type { Shape } from "../drawing.js";
import { parseFragment, parseUrl } from "../values/reference.js";
import { indexIds, type SourceElement } from "../xml/source-element.js";
import type { Box } from "../values/viewport.js";

export interface SourceShapes {
  viewBox: string;
  shapes: Shape[];
}

/**
 * The file as it was drawn, for comparison. It is taken after its CSS has become attributes,
 * because resvg knows little CSS, and with simple ids, because it reads few spellings of `url()`.
 * `offFrame` is hidden because resvg aborts on a layer that lies far outside the picture.
 */
export function sourceShapes(
  root: SourceElement,
  box: Box,
  offFrame: ReadonlySet<SourceElement>,
): SourceShapes {
  const ids = indexIds(root);
  const names = new Map([...ids.keys()].map((id, index) => [id, `n${index}`]));
  const rename = (id: string): string => names.get(id) ?? "missing";

  function toShape(element: SourceElement): Shape {
    const attributes = [...element.attributes].flatMap(([name, value]): [string, string][] => {
      if (name === "id") return ids.get(value) === element ? [[name, rename(value)]] : [];
      if (name === "href") return [[name, `#${rename(parseFragment(value))}`]];
      if (!/^[a-z][\w-]*$/i.test(name)) return [];
      const url = parseUrl(value);
      return [[name, url ? `url(#${rename(url.id)}) ${url.rest}`.trim() : value]];
    });
    if (offFrame.has(element)) attributes.push(["display", "none"]);
    const children = element.children.map(toShape);
    return { tag: element.tag, attributes: Object.fromEntries(attributes), children };
  }

  const viewBox = `${box.x} ${box.y} ${box.width} ${box.height}`;
  return { viewBox, shapes: [{ ...toShape(root), tag: "g" }] };
}
