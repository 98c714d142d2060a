/** What only has a meaning in a page, with the package's stylesheet. */
const PAGE_ATTRIBUTE = /^(class|style|role|pointer-events|(aria|data)-.*)$/;

/** A drawn icon as a file of its own, `size` pixels wide, or else as wide as its grid. */
export function svgFile(drawn: SVGSVGElement, size = drawn.viewBox.baseVal.width): string {
  const svg = document.importNode(drawn, true);
  for (const element of [svg, ...svg.querySelectorAll("*")]) {
    for (const name of element.getAttributeNames()) {
      if (PAGE_ATTRIBUTE.test(name)) element.removeAttribute(name);
    }
  }
  svg.setAttribute("width", String(size));
  svg.setAttribute("height", String(size));
  return `${new XMLSerializer().serializeToString(svg)}\n`;
}
