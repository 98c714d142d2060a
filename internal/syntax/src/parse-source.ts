import type { TSESTree } from "@typescript-eslint/utils";
import { parseSync, visitorKeys, type ParseResult, type ParserOptions } from "oxc-parser";

type Node = TSESTree.Node;
type OxcNode = Node & Record<string, unknown>;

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
 * parent and has a `range`, as in the trees of ESLint's parsers, but has no `loc`.
 */
export function linkedNodes({ program }: ParseResult): Node[] {
  const nodes: Node[] = [];
  const visit = (node: OxcNode, parent: Node | undefined): void => {
    (node as { parent?: Node }).parent = parent;
    nodes.push(node);
    for (const key of visitorKeys[node.type] ?? []) {
      const child = node[key] as OxcNode | (OxcNode | null)[] | null | undefined;
      if (!Array.isArray(child)) {
        if (child) visit(child, node);
      } else {
        for (const element of child) if (element) visit(element, node);
      }
    }
  };
  visit(program as unknown as OxcNode, undefined);
  return nodes;
}
