import type { TSESTree } from "@typescript-eslint/utils";
import { UNKNOWN_PART } from "@icon-contract/providers/provider-packages";
import { findDeclaration } from "./find-declaration.js";
import { dottedName, keyName, memberOf } from "./member-name.js";
import { unwrap } from "./unwrap.js";

type Node = TSESTree.Node;

// Constants can refer to each other in a circle, or double at each step.
const MAX_STEPS = 500;
const MAX_STRINGS = 64;

/** One walk through an expression and the constants that it names. */
interface Search {
  /** Whether what a `let`, a plain object or a list starts out with counts as well. */
  mutable: boolean;
  steps: number;
}

function isFrozen(object: Node): boolean {
  const { parent } = object;
  if (parent?.type === "Property") return isFrozen(parent.parent);
  if (parent?.type === "CallExpression") return true;
  if (parent?.type !== "TSAsExpression") return false;
  const type = parent.typeAnnotation;
  return type.type === "TSTypeReference" && dottedName(type.typeName) === "const";
}

/** The value that an object literal gives a key, unless a later spread may replace it. */
export function propertyOf(object: TSESTree.ObjectExpression, name: string): Node | undefined {
  const property = object.properties.findLast(
    (p) => p.type === "SpreadElement" || keyName(p.key, p.computed) === name,
  );
  return property?.type === "Property" ? property.value : undefined;
}

function everyMember(object: Node): Node[] {
  if (object.type === "ArrayExpression") return object.elements.filter((item) => item !== null);
  if (object.type !== "ObjectExpression") return [];
  return object.properties.flatMap((property) => ("value" in property ? [property.value] : []));
}

/** What a member may hold, or nothing if that is not known. Without a name, any member is meant. */
function memberValues(object: Node, name: string | undefined, search: Search): Node[] {
  if (name === undefined) return search.mutable ? everyMember(object) : [];
  if (object.type === "TSEnumDeclaration") {
    // Parsers before typescript-eslint 8 have no enum body.
    const { members } = "body" in object ? object.body : object;
    return members.flatMap(({ id, initializer }) => (keyName(id) === name && initializer) || []);
  }
  if (!search.mutable && !isFrozen(object)) return [];
  if (object.type === "ObjectExpression") return [propertyOf(object, name) ?? []].flat();
  const isIndexed =
    object.type === "ArrayExpression" && object.elements.every((e) => e?.type !== "SpreadElement");
  return isIndexed ? [object.elements[Number(name)] ?? []].flat() : [];
}

function values(expression: Node, search: Search): Node[] {
  const node = unwrap(expression);
  if (search.steps++ > MAX_STEPS) return [node];
  const each = (...nodes: Node[]): Node[] => nodes.flatMap((n) => values(n, search));
  const member = (owner: Node, name: string | undefined): Node[] =>
    each(owner).flatMap((object) => {
      const held = memberValues(object, name, search);
      return held.length > 0 ? each(...held) : [node];
    });

  switch (node.type) {
    case "ConditionalExpression":
      return each(node.consequent, node.alternate);
    case "LogicalExpression":
      return node.operator === "&&" ? each(node.right) : each(node.left, node.right);
    case "CallExpression":
      return dottedName(node.callee) === "Object.freeze" && node.arguments[0]
        ? each(node.arguments[0])
        : [node];
    case "Identifier": {
      const declaration = findDeclaration(node)?.parent;
      if (declaration?.type === "TSEnumDeclaration") return [declaration];
      const property = declaration?.type === "Property" ? declaration : undefined;
      const declarator = property ? property.parent.parent : declaration;
      if (declarator?.type !== "VariableDeclarator") return [node];
      const { init, parent: statement } = declarator;
      if (!search.mutable && statement.kind !== "const") return [node];
      if (init)
        return property ? member(init, keyName(property.key, property.computed)) : each(init);
      const loop = statement.parent;
      return loop.type === "ForOfStatement" && !property ? member(loop.right, undefined) : [node];
    }
    case "MemberExpression":
      return member(node.object, memberOf(node)?.name);
    default:
      return [node];
  }
}

function concatenate(parts: readonly (readonly string[])[]): string[] {
  return parts.reduce<string[]>(
    (heads, tails) => heads.flatMap((h) => tails.map((t) => h + t)).slice(0, MAX_STRINGS),
    [""],
  );
}

function strings(node: Node, search: Search): string[] {
  if (search.steps > MAX_STEPS) return [UNKNOWN_PART];
  const of = (part: Node): string[] => values(part, search).flatMap((n) => strings(n, search));

  if (node.type === "Literal" && typeof node.value === "string") return [node.value];
  if (node.type === "BinaryExpression" && node.operator === "+") {
    return concatenate([of(node.left), of(node.right)]);
  }
  if (node.type === "CallExpression") {
    const method = memberOf(node.callee);
    if (method?.name === "concat") return concatenate([method.object, ...node.arguments].map(of));
  }
  if (node.type === "TaggedTemplateExpression" && dottedName(node.tag) === "String.raw") {
    return strings(node.quasi, search);
  }
  if (node.type === "TemplateLiteral") {
    return concatenate(
      node.quasis.flatMap(({ value }, index) => {
        const expression = node.expressions[index];
        return [[value.cooked ?? value.raw], expression ? of(expression) : [""]];
      }),
    );
  }
  return [UNKNOWN_PART];
}

/** The expressions that `node` may evaluate to, through branches and constants. */
export function possibleValues(node: Node): Node[] {
  return values(node, { mutable: false, steps: 0 });
}

/** The strings that `node` may evaluate to, with `UNKNOWN_PART` for what only run time knows. */
export function possibleStrings(node: Node, { mutable = false } = {}): string[] {
  const search = { mutable, steps: 0 };
  return values(node, search).flatMap((value) => strings(value, search));
}
