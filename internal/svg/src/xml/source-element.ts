import type { Problem } from "../svg-error.js";

/** An element of the file being imported. */
export interface SourceElement {
  /** The name without its prefix. */
  tag: string;
  /** `other` is an editor's own data, which browsers do not draw. */
  namespace: "svg" | "html" | "other";
  /** Attributes without a namespace. `xlink:href` is stored as `href`. */
  attributes: Map<string, string>;
  /** The line of each attribute, for tags that editors spread over many lines. */
  attributeLines: Map<string, number>;
  children: SourceElement[];
  parent: SourceElement | undefined;
  text: string;
  line: number;
  /** Styles that cannot be kept. They matter only if the element is drawn. */
  styleProblems: Problem[];
}

export function lineOf(element: SourceElement, attribute: string): number {
  return element.attributeLines.get(attribute) ?? element.line;
}

/** The element and everything in it, in document order. */
export function listElements(root: SourceElement, list: SourceElement[] = []): SourceElement[] {
  list.push(root);
  for (const child of root.children) listElements(child, list);
  return list;
}

/** As in browsers, the first element with an id keeps it. */
export function indexIds(root: SourceElement): Map<string, SourceElement> {
  const ids = new Map<string, SourceElement>();
  for (const element of listElements(root)) {
    const id = element.attributes.get("id");
    if (id !== undefined && !ids.has(id)) ids.set(id, element);
  }
  return ids;
}
