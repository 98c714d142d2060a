import { findNodeAtLocation, parseTree } from "jsonc-parser";

/** The line of the value at `path` in a JSON text, or of its nearest parent if it is missing. */
export function findLine(text: string, path: PropertyKey[]): number {
  let node = parseTree(text);
  for (const key of path) {
    const child = node && typeof key !== "symbol" && findNodeAtLocation(node, [key]);
    if (!child) break;
    node = child;
  }
  return text.slice(0, node?.offset ?? 0).split(/\r\n?|\n/).length;
}
