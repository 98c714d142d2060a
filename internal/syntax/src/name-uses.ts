import type { TSESTree } from "@typescript-eslint/utils";
import { isWithin, nameInSpecifier } from "@icon-contract/contracts/icons-package";
import { UNKNOWN_PART } from "@icon-contract/providers/provider-packages";
import { isCreateElement, originOf, specifierOf } from "./import-origin.js";
import { dottedName, keyName } from "./member-name.js";
import { possibleStrings, possibleValues, propertyOf } from "./possible-values.js";
import { unwrap } from "./unwrap.js";

type Node = TSESTree.Node;

// A list can be spread into itself.
const MAX_NESTING = 5;

/** The node types that `nameUses` has something to say about. */
export const NAMING_NODES: readonly string[] = [
  "CallExpression",
  "ExportNamedDeclaration",
  "ImportDeclaration",
  "ImportExpression",
  "JSXOpeningElement",
];

/** A place where code gives the icons package a name. */
export interface NameUse {
  /** Where the name is spelled, which may be a constant elsewhere in the file. */
  node: Node;
  /** Absent where only run time knows the name. */
  text: string | undefined;
  via: "icon" | "preload" | "import";
}

/** Which export of the icons package an expression, tag or type name stands for. */
export function contractExportOf(node: Node, iconsPackage: string): string | undefined {
  const origin = originOf(node);
  return origin && isWithin(origin.specifier, iconsPackage) ? origin.exportName : undefined;
}

export function isNullish(node: Node): boolean {
  return node.type === "Literal" ? node.raw === "null" : keyName(node) === "undefined";
}

/** The names that an expression may evaluate to. */
export function namesIn(expression: Node, via: NameUse["via"]): NameUse[] {
  return possibleValues(expression)
    .filter((node) => !isNullish(node))
    .flatMap((node) =>
      possibleStrings(node).map((text) =>
        text.includes(UNKNOWN_PART)
          ? { node: expression, text: undefined, via }
          : { node, text, via },
      ),
    );
}

/** The same for one value or a list of them. */
export function namesInList(expression: Node, via: NameUse["via"], depth = 0): NameUse[] {
  return possibleValues(expression).flatMap((node) => {
    const isSet = node.type === "NewExpression" && dottedName(node.callee) === "Set";
    if (depth < MAX_NESTING && isSet && node.arguments[0]) {
      return namesInList(node.arguments[0], via, depth + 1);
    }
    if (depth >= MAX_NESTING || node.type !== "ArrayExpression") {
      return namesIn(node, via).map((use) =>
        use.text === undefined ? { ...use, node: expression } : use,
      );
    }
    return node.elements.flatMap((element) => {
      if (element?.type === "SpreadElement") return namesInList(element.argument, via, depth + 1);
      return element ? namesIn(element, via) : [];
    });
  });
}

function namesInProps(props: Node): NameUse[] {
  return possibleValues(props).flatMap((object) => {
    const name = object.type === "ObjectExpression" && propertyOf(object, "name");
    return name ? namesIn(name, "icon") : [{ node: props, text: undefined, via: "icon" }];
  });
}

function namesInElement({ attributes }: TSESTree.JSXOpeningElement): NameUse[] {
  const name = attributes.findLast((a) => a.type === "JSXAttribute" && keyName(a.name) === "name");
  if (name?.type === "JSXAttribute" && name.value) return namesIn(name.value, "icon");
  return attributes.flatMap((a) => (a.type === "JSXAttribute" ? [] : namesInProps(a.argument)));
}

/** What a wrapper such as MUI's `<SvgIcon component={Icon}>` hands its props on to. */
export function componentOf({ attributes }: TSESTree.JSXOpeningElement): Node | undefined {
  const found = attributes.find((a) => a.type === "JSXAttribute" && a.name.name === "component");
  return (found?.type === "JSXAttribute" && found.value) || undefined;
}

/** The names that `node` gives to `<Icon>`, `iconComponent` or `preload`, or imports by path. */
export function nameUses(node: Node, iconsPackage: string): NameUse[] {
  const exportOf = (n: Node): string | undefined => contractExportOf(n, iconsPackage);
  if (node.type === "JSXOpeningElement") {
    const isIcon = [node.name, componentOf(node)].some((it) => it && exportOf(it) === "Icon");
    return isIcon ? namesInElement(node) : [];
  }
  if (node.type === "CallExpression") {
    const [first, second] = node.arguments;
    if (first && exportOf(node.callee) === "preload") return namesInList(first, "preload");
    if (first && exportOf(node.callee) === "iconComponent") return namesIn(first, "icon");
    if (first && second && isCreateElement(node.callee) && exportOf(first) === "Icon") {
      return namesInProps(second);
    }
  }
  const source = specifierOf(node);
  const literal = source && unwrap(source);
  if (literal?.type !== "Literal") return [];
  const text = nameInSpecifier(String(literal.value), iconsPackage);
  return text === undefined ? [] : [{ node: literal, text, via: "import" }];
}
