import type { TSESTree } from "@typescript-eslint/utils";
import { UNKNOWN_PART } from "../providers/provider-packages.js";
import { findDeclaration } from "./find-declaration.js";
import { dottedName, keyName, memberOf } from "./member-name.js";
import { unwrap } from "./unwrap.js";

type Node = TSESTree.Node;

// Constants can refer to each other in a circle, or double at each step.
const MAX_STEPS = 500;
const MAX_STRINGS = 64;

/** One walk through an expression and the constants that it names. */
interface Search {
  /** Whether the first value of a `let` or of a plain object's property counts as well. */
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

function memberValue(object: Node, name: string, search: Search): Node | undefined {
  if (object.type === "TSEnumDeclaration") {
    // Parsers before typescript-eslint 8 have no enum body.
    const { members } = "body" in object ? object.body : object;
    return members.find(({ id }) => keyName(id) === name)?.initializer;
  }
  const isConstant = object.type === "ObjectExpression" && (search.mutable || isFrozen(object));
  return isConstant ? propertyOf(object, name) : undefined;
}

function values(expression: Node, search: Search): Node[] {
  const node = unwrap(expression);
  if (search.steps++ > MAX_STEPS) return [node];
  const each = (...nodes: Node[]): Node[] => nodes.flatMap((n) => values(n, search));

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
      if (declaration?.type !== "VariableDeclarator" || !declaration.init) return [node];
      const isConstant = search.mutable || declaration.parent.kind === "const";
      return isConstant ? each(declaration.init) : [node];
    }
    case "MemberExpression": {
      const name = memberOf(node)?.name;
      if (name === undefined) return [node];
      return each(node.object).flatMap((object) => {
        const value = memberValue(object, name, search);
        return value ? each(value) : [node];
      });
    }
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
