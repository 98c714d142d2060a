import { SourceText } from "@icon-contract/codemod/source-text";
import type { ParsedFile } from "@icon-contract/codemod/source-file";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

type Node = TSESTree.Node;

/** ESLint's view of a file, as the rewriting engine takes it. */
export function parsedFile(source: Readonly<TSESLint.SourceCode>, filename: string): ParsedFile {
  const nodes: Node[] = [];
  const visit = (node: Node): void => {
    nodes.push(node);
    for (const key of source.visitorKeys[node.type] ?? []) {
      const children: (Node | null | undefined)[] = [Reflect.get(node, key)].flat();
      for (const child of children) if (child) visit(child);
    }
  };
  visit(source.ast);
  const comments = source.getAllComments().map(({ type, value, range }) => ({
    type: type === "Block" ? ("Block" as const) : ("Line" as const),
    value,
    range,
  }));
  return { filename, code: new SourceText(source.text, comments), program: source.ast, nodes };
}
