import type { TSESTree } from "@typescript-eslint/utils";
import { findDeclaration } from "./find-declaration.js";
import { dottedName, memberOf } from "./member-name.js";
import { contractExportOf, isNullish } from "./name-uses.js";
import { possibleValues } from "./possible-values.js";
import { unwrap } from "./unwrap.js";

type Node = TSESTree.Node;

const EXITS = new Set(["BreakStatement", "ContinueStatement", "ReturnStatement", "ThrowStatement"]);

/** Whether a type is `IconName`, or a union or list of it. */
export function isNameType(type: Node, iconsPackage: string): boolean {
  const recurse = (inner: Node | undefined): boolean => !!inner && isNameType(inner, iconsPackage);
  switch (type.type) {
    case "TSArrayType":
      return recurse(type.elementType);
    case "TSTypeOperator":
      return type.operator === "readonly" && recurse(type.typeAnnotation);
    case "TSUnionType":
      return type.types.some(recurse) && !type.types.some((t) => t.type === "TSStringKeyword");
    case "TSImportType":
      return contractExportOf(type, iconsPackage) === "IconName";
    case "TSTypeReference":
      return /^(Readonly)?Array$/.test(dottedName(type.typeName) ?? "")
        ? recurse(type.typeArguments?.params[0])
        : contractExportOf(type.typeName, iconsPackage) === "IconName";
    default:
      return false;
  }
}

function exits(statement: Node | undefined): boolean {
  if (statement?.type === "BlockStatement") return exits(statement.body.at(-1));
  return EXITS.has(statement?.type ?? "");
}

/** Whether `value` is only reached once `isIconName` has accepted it. */
function isGuarded(value: Node, iconsPackage: string): boolean {
  const name = dottedName(value);
  const proves = (test: Node, outcome: boolean): boolean => {
    if (test.type === "UnaryExpression") {
      return test.operator === "!" && proves(test.argument, !outcome);
    }
    if (test.type === "LogicalExpression" && test.operator === (outcome ? "&&" : "||")) {
      return proves(test.left, outcome) || proves(test.right, outcome);
    }
    if (!outcome || test.type !== "CallExpression" || !test.arguments[0]) return false;
    const isGuard = contractExportOf(test.callee, iconsPackage) === "isIconName";
    return isGuard && name !== undefined && dottedName(unwrap(test.arguments[0])) === name;
  };
  const guards = (parent: Node, child: Node): boolean => {
    switch (parent.type) {
      case "ConditionalExpression":
      case "IfStatement":
        return child !== parent.test && proves(parent.test, child === parent.consequent);
      case "LogicalExpression":
        return child === parent.right && proves(parent.left, parent.operator === "&&");
      case "BlockStatement":
      case "Program":
        return parent.body.some(
          (earlier) =>
            earlier.range[1] <= child.range[0] &&
            earlier.type === "IfStatement" &&
            exits(earlier.consequent) &&
            proves(earlier.test, false),
        );
      default:
        return false;
    }
  };
  for (let child = value; child.parent; child = child.parent) {
    if (guards(child.parent, child)) return true;
  }
  return false;
}

/** Whether the file itself shows that an expression holds only names, literals aside. */
export function isCheckedName(expression: Node, iconsPackage: string): boolean {
  const exportOf = (node: Node | undefined): string | undefined =>
    node && contractExportOf(node, iconsPackage);
  const isChecked = (node: Node): boolean => {
    if (node.type === "Literal" || isNullish(node) || isGuarded(node, iconsPackage)) return true;
    if (exportOf(node) === "iconNames") return true;
    if (node.type === "Identifier") {
      const type = findDeclaration(node)?.typeAnnotation?.typeAnnotation;
      return type !== undefined && isNameType(type, iconsPackage);
    }
    if (node.type === "MemberExpression") {
      return node.computed && exportOf(node.object) === "iconNames";
    }
    if (node.type !== "CallExpression") return false;
    if (exportOf(node.callee) === "parseIconName") return true;
    const method = memberOf(node.callee);
    if (!/^(at|filter|find|slice)$/.test(method?.name ?? "")) return false;
    return exportOf(node.arguments[0]) === "isIconName" || exportOf(method?.object) === "iconNames";
  };
  return isChecked(unwrap(expression)) || possibleValues(expression).every(isChecked);
}
