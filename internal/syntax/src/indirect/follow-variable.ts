import type { TSESTree } from "@typescript-eslint/utils";
import { keyName, memberOf } from "../member-name.js";
import {
  ANY_MEMBER,
  argument,
  firstOf,
  leadsTo,
  member,
  type Finding,
  type Path,
  type Search,
} from "./search.js";
import { readsOf } from "./source-module.js";

type Node = TSESTree.Node;

/** Whether a variable, or a part of a pattern, was declared to hold an icon name at `path`. */
export function asDeclared(pattern: Node, path: Path, search: Search): Finding | undefined {
  const annotation = "typeAnnotation" in pattern && pattern.typeAnnotation;
  if (annotation) return search.type(annotation, path);
  const { parent } = pattern;
  switch (parent?.type) {
    case "AssignmentPattern":
    case "ObjectPattern":
    case "RestElement":
      return asDeclared(parent, path, search);
    case "Property":
      return asDeclared(parent, [member(keyName(parent.key, parent.computed)), ...path], search);
    case "ArrayPattern": {
      const index = parent.elements.findIndex((element) => element === pattern);
      return asDeclared(parent, [member(index), ...path], search);
    }
    case "VariableDeclarator": {
      if (parent.init) return search.value(parent.init, path);
      const loop = parent.parent.parent;
      const isLoop = loop.type === "ForOfStatement";
      return isLoop ? search.value(loop.right, [ANY_MEMBER, ...path]) : undefined;
    }
    // The parameter has the type that the function's own place gives it, as under `FC<Props>`.
    case "ArrowFunctionExpression":
    case "FunctionExpression": {
      const index = parent.params.findIndex((param) => param === pattern);
      return search.destination(parent, [argument(index), ...path]);
    }
    default:
      return undefined;
  }
}

/** Whether a read of a variable could see the string at `path`, and care how it is spelled. */
function maySee(read: Node, [step]: Path): boolean {
  const { parent } = read;
  switch (parent?.type) {
    case "MemberExpression": {
      const isMethod = parent.parent.type === "CallExpression" && parent.parent.callee === parent;
      const isWhole = step === undefined || isMethod || parent.object !== read;
      return isWhole || leadsTo(step, memberOf(parent)?.name);
    }
    case "LogicalExpression":
      return parent.operator !== "&&" || parent.right === read;
    case "ConditionalExpression":
    case "IfStatement":
      return parent.test !== read;
    case "UnaryExpression":
      return parent.operator !== "!";
    case "JSXExpressionContainer":
      return parent.parent.type !== "JSXAttribute" || parent.parent.name.name !== "key";
    default:
      return true;
  }
}

function asRead(id: TSESTree.Identifier, path: Path, search: Search): Finding | undefined {
  const reads = readsOf(id).filter((read) => maySee(read, path));
  const findings = reads.map((read) => search.destination(read, path));
  const finding = findings.find((it) => it !== undefined);
  const isExported =
    id.parent.type === "VariableDeclarator" &&
    id.parent.parent.parent.type === "ExportNamedDeclaration";
  // Other code may test the string first, and draw something else for one that is no name.
  const isShared = isExported || findings.some((it) => !it || it.isShared);
  return finding && (isShared ? { ...finding, isShared, isLoose: true } : finding);
}

function asUsed(pattern: Node | null, path: Path, search: Search): Finding | undefined {
  const [step, ...rest] = path;
  switch (pattern?.type) {
    case "Identifier":
      return asRead(pattern, path, search);
    case "AssignmentPattern":
      return asUsed(pattern.left, path, search);
    case "RestElement":
      return asUsed(pattern.argument, path, search);
    case "ArrayPattern":
      return firstOf([...pattern.elements.entries()], ([index, element]) =>
        leadsTo(step, index) ? asUsed(element, rest, search) : undefined,
      );
    case "ObjectPattern": {
      const taker = pattern.properties.find(
        (it) => it.type === "RestElement" || leadsTo(step, keyName(it.key, it.computed)),
      );
      if (taker?.type === "Property") return asUsed(taker.value, rest, search);
      return taker && asUsed(taker, path, search);
    }
    default:
      return undefined;
  }
}

/** Whether what a variable or parameter is given holds an icon name at `path`. */
export function followVariable(pattern: Node, path: Path, search: Search): Finding | undefined {
  const target = pattern.type === "AssignmentPattern" ? pattern.left : pattern;
  return asDeclared(target, path, search) ?? asUsed(target, path, search);
}
