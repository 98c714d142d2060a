import type { TSESTree } from "@typescript-eslint/utils";
import { parseSync, visitorKeys, type ParseResult, type ParserOptions } from "oxc-parser";

type Node = TSESTree.Node;
type OxcNode = Node & Record<string, unknown>;

// What reads a tree recurses. A limit gives one answer everywhere, which the stack's size does not.
const MAX_DEPTH = 4096;

export const TOO_DEEP = "The code is nested too deeply to read";

/** Parses JavaScript or TypeScript, by the file's extension. The tree is built when first read. */
export function parseSource(file: string, text: string, { range = true } = {}): ParseResult {
  // Plenty of apps keep JSX in .js files.
  const lang = /\.[cm]?js$/.test(file) ? "jsx" : undefined;
  const options: ParserOptions = { preserveParens: false, range, lang };
  const result = parseSync(file, text, options);
  if (result.errors.length === 0 || !lang) return result;
  const script = parseSync(file, text, { ...options, sourceType: "commonjs" });
  return script.errors.length === 0 ? script : result;
}

/**
 * Every node of a parsed file in the order of the source, the program first. Each is linked to its
 * parent and has a `range`, as in the trees of ESLint's parsers, but has no `loc`. It throws for a
 * tree that is too deep to read.
 */
export function linkedNodes({ program }: ParseResult): Node[] {
  const nodes: Node[] = [];
  const waiting: OxcNode[] = [Object.assign(program as unknown as OxcNode, { parent: undefined })];
  const depths = [0];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    const depth = depths.pop() ?? 0;
    if (depth > MAX_DEPTH) throw new RangeError(TOO_DEEP);
    nodes.push(node);
    const keys = visitorKeys[node.type] ?? [];
    for (let key = keys.length - 1; key >= 0; key--) {
      const held = node[keys[key] ?? ""] as OxcNode | (OxcNode | null)[] | null | undefined;
      if (!held) continue;
      for (const child of Array.isArray(held) ? held.toReversed() : [held]) {
        if (!child) continue;
        (child as { parent?: Node }).parent = node;
        waiting.push(child);
        depths.push(depth + 1);
      }
    }
  }
  return nodes;
}
