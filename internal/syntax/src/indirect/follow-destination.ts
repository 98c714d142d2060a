import type { TSESTree } from "@typescript-eslint/utils";
import { keyName, memberOf } from "../member-name.js";
import { calledName } from "./follow-value.js";
import {
  ANY_MEMBER,
  argument,
  isItem,
  KEY,
  leadsTo,
  member,
  PROPS,
  RESULT,
  type Finding,
  type Path,
  type Search,
} from "./search.js";

type Node = TSESTree.Node;
type Call = TSESTree.CallExpression | TSESTree.NewExpression;

const MAKES_ELEMENT = /^_?(jsxs?|jsxDEV|createElement)$/;
const HOLDS_VALUE = /^(useState|useRef|createContext)$/;
const KEEPS_ARGUMENT = /^(freeze|useCallback|Set)$/;
const WRAPS_COMPONENT = /^(forwardRef|memo|observer)$/;
const VISITS_ITEMS = /^(map|flatMap|forEach)$/;
const KEEPS_ITEMS = /^(filter|slice|concat|sort|toSorted|reverse|toReversed)$/;
const GIVES_ITEM = /^(find|findLast|at)$/;

function inProps(component: Node, path: Path, search: Search): Finding | undefined {
  if (component.type === "JSXIdentifier" && /^[a-z]/.test(component.name)) return undefined;
  return search.isConfigured(component, path)
    ? { source: "config", via: "icon", isLoose: false, isShared: false }
    : search.value(component, [PROPS, ...path]);
}

function inArgument(call: Call, index: number, path: Path, search: Search): Finding | undefined {
  const name = calledName(call);
  const [component] = call.arguments;
  if (component && index === 1 && MAKES_ELEMENT.test(name)) return inProps(component, path, search);

  const [given] = call.typeArguments?.params ?? [];
  if (given && HOLDS_VALUE.test(name)) return search.type(given, path);
  if (given && name === "Set" && isItem(path[0])) return search.type(given, path.slice(1));
  if (KEEPS_ARGUMENT.test(name)) return search.destination(call, path);
  if (WRAPS_COMPONENT.test(name)) return search.value(call, path) ?? search.destination(call, path);
  if (name === "useMemo" && path[0] === RESULT) {
    return given ? search.type(given, path.slice(1)) : search.destination(call, path.slice(1));
  }
  return search.value(call.callee, [argument(index), ...path]);
}

function inMember(
  node: TSESTree.MemberExpression,
  path: Path,
  search: Search,
): Finding | undefined {
  const [step, ...rest] = path;
  const name = memberOf(node)?.name;
  if (leadsTo(step, name) && (step !== ANY_MEMBER || node.computed)) {
    return search.destination(node, rest);
  }
  const call = node.parent;
  if (!isItem(step) || call.type !== "CallExpression" || name === undefined) return undefined;
  if (KEEPS_ITEMS.test(name)) return search.destination(call, [ANY_MEMBER, ...rest]);
  if (GIVES_ITEM.test(name)) return search.destination(call, rest);
  const [visitor] = call.arguments;
  return visitor && VISITS_ITEMS.test(name)
    ? search.value(visitor, [argument(0), ...rest])
    : undefined;
}

function inResult(inner: Node, path: Path, search: Search): Finding | undefined {
  let owner = inner.parent;
  while (owner && !("params" in owner && "body" in owner)) owner = owner.parent;
  if (!owner) return undefined;
  const at = [RESULT, ...path];
  if (owner.type !== "FunctionDeclaration") {
    return search.value(owner, at) ?? search.destination(owner, at);
  }
  return search.value(owner, at) ?? (owner.id ? search.variable(owner.id, at) : undefined);
}

/** Whether the value of an expression goes to a place that takes an icon name at `path`. */
export function followDestination(node: Node, path: Path, search: Search): Finding | undefined {
  const { parent } = node;
  switch (parent?.type) {
    case "AwaitExpression":
    case "ChainExpression":
    case "JSXExpressionContainer":
    case "TSNonNullExpression":
      return search.destination(parent, path);
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSTypeAssertion":
      return search.type(parent.typeAnnotation, path) ?? search.destination(parent, path);
    case "ConditionalExpression":
      return node === parent.test ? undefined : search.destination(parent, path);
    case "LogicalExpression":
      return parent.operator === "&&" && node === parent.left
        ? undefined
        : search.destination(parent, path);

    case "ArrayExpression": {
      const index = parent.elements.findIndex((element) => element === node);
      return search.destination(parent, [member(index), ...path]);
    }
    case "SpreadElement":
      if (parent.parent.type === "ObjectExpression") return search.destination(parent.parent, path);
      return parent.parent.type === "ArrayExpression" && isItem(path[0])
        ? search.destination(parent.parent, [ANY_MEMBER, ...path.slice(1)])
        : undefined;
    case "Property": {
      if (parent.parent.type !== "ObjectExpression") return undefined;
      const step = node === parent.key ? KEY : member(keyName(parent.key, parent.computed));
      return search.destination(parent.parent, [step, ...path]);
    }
    case "MemberExpression":
      return node === parent.object ? inMember(parent, path, search) : undefined;

    case "JSXAttribute":
      return inProps(parent.parent.name, [member(keyName(parent.name) ?? ":"), ...path], search);
    case "JSXSpreadAttribute":
      return inProps(parent.parent.name, path, search);
    case "CallExpression":
    case "NewExpression": {
      const index = parent.arguments.findIndex((given) => given === node);
      if (index >= 0) return inArgument(parent, index, path, search);
      return path[0] === RESULT ? search.destination(parent, path.slice(1)) : undefined;
    }
    case "ReturnStatement":
      return inResult(node, path, search);
    case "ArrowFunctionExpression":
      return node === parent.body ? inResult(node, path, search) : undefined;

    case "VariableDeclarator":
      return node === parent.init ? search.variable(parent.id, path) : undefined;
    case "AssignmentPattern":
      return node === parent.right ? search.variable(parent.left, path) : undefined;
    case "AssignmentExpression":
      return node === parent.right && parent.operator !== "+="
        ? search.value(parent.left, path)
        : undefined;
    case "PropertyDefinition":
      return node === parent.value && parent.typeAnnotation
        ? search.type(parent.typeAnnotation, path)
        : undefined;
    case "ForOfStatement": {
      const item = parent.left.type === "VariableDeclaration" && parent.left.declarations[0].id;
      return item && isItem(path[0]) ? search.variable(item, path.slice(1)) : undefined;
    }

    // A string that a name is compared with has to follow a rename too.
    case "BinaryExpression":
      return /^[!=]==?$/.test(parent.operator) && path.length === 0 && node.type === "Literal"
        ? search.value(node === parent.left ? parent.right : parent.left, path)
        : undefined;
    case "SwitchCase":
      return node === parent.test ? search.value(parent.parent.discriminant, path) : undefined;
    default:
      return undefined;
  }
}
