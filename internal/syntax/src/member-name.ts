import type { TSESTree } from "@typescript-eslint/utils";

/** The name that a key spells out: `a` in `x.a`, `x["a"]` and `{ a: 1 }`. */
export function keyName(key: TSESTree.Node, computed = false): string | undefined {
  if (key.type === "Literal") return String(key.value);
  if (computed) return undefined;
  return key.type === "Identifier" || key.type === "JSXIdentifier" ? key.name : undefined;
}

export interface Member {
  object: TSESTree.Node;
  name: string | undefined;
}

/** Reads `a.b` alike in expressions, JSX tags and types. */
export function memberOf(node: TSESTree.Node): Member | undefined {
  switch (node.type) {
    case "MemberExpression":
      return { object: node.object, name: keyName(node.property, node.computed) };
    case "JSXMemberExpression":
      return { object: node.object, name: node.property.name };
    case "TSQualifiedName":
      return { object: node.left, name: node.right.name };
    default:
      return undefined;
  }
}

/** `Button` or `UI.Button`, for a name or a chain of members. */
export function dottedName(node: TSESTree.Node): string | undefined {
  if (node.type === "MetaProperty") return `${node.meta.name}.${node.property.name}`;
  const member = memberOf(node);
  if (!member) return node.type === "Literal" ? undefined : keyName(node);
  const object = dottedName(member.object);
  return object && member.name && `${object}.${member.name}`;
}
