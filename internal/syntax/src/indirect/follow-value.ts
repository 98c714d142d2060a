import type { TSESTree } from "@typescript-eslint/utils";
import { originOf } from "../import-origin.js";
import { keyName, memberOf } from "../member-name.js";
import { propertyOf } from "../possible-values.js";
import { unwrap } from "../unwrap.js";
import type { Binding } from "./bindings.js";
import { inContract } from "./contract-exports.js";
import { parameterAt } from "./follow-type.js";
import { asDeclared } from "./follow-variable.js";
import {
  argument,
  firstOf,
  member,
  PROPS,
  RESULT,
  type Finding,
  type Path,
  type Search,
} from "./search.js";
import { readsOf } from "./source-module.js";

type Node = TSESTree.Node;

/** The last word of what is called: `memo` for `React.memo(…)`. */
export function calledName({ callee }: TSESTree.CallExpression | TSESTree.NewExpression): string {
  const node = unwrap(callee);
  return memberOf(node)?.name ?? keyName(node) ?? "";
}

/** What `Menu.Item = …` gives to the variable that `id` declares. */
function assignedMembers(id: TSESTree.Identifier, step: string | undefined): Node[] {
  if (!step?.startsWith(".")) return [];
  return readsOf(id).flatMap(({ parent: target }) => {
    const assignment = target?.parent;
    const isSet = assignment?.type === "AssignmentExpression" && assignment.left === target;
    return isSet && member(memberOf(assignment.left)?.name) === step ? [assignment.right] : [];
  });
}

function inBinding(binding: Binding, path: Path, search: Search): Finding | undefined {
  if (binding.kind === "contract") return inContract(binding, path);
  const [step, ...rest] = path;
  if (binding.kind === "module") {
    const exported = step?.startsWith(".") ? search.bindings.member(binding, step.slice(1)) : [];
    return firstOf(exported, (it) => inBinding(it, rest, search));
  }
  const { node } = binding;
  if (node.type !== "Identifier") return search.value(node, path);
  const isNamed = "id" in node.parent && node.parent.id === node;
  const finding =
    isNamed && node.parent.type !== "VariableDeclarator"
      ? search.value(node.parent, path)
      : asDeclared(node, path, search);
  if (finding || !isNamed || !rest.includes(PROPS)) return finding;
  return firstOf(assignedMembers(node, step), (value) => search.value(value, rest));
}

function inCall(call: TSESTree.CallExpression, path: Path, search: Search): Finding | undefined {
  const [first, second] = call.typeArguments?.params ?? [];
  const inArguments = (): Finding | undefined =>
    firstOf(call.arguments, (given) => search.value(given, path));
  const inProps = (props: Node | undefined): Finding | undefined =>
    props && path[0] === PROPS ? search.type(props, path.slice(1)) : undefined;

  switch (calledName(call)) {
    case "forwardRef":
      return inProps(second) ?? inArguments();
    case "memo":
    case "observer":
      return inProps(first) ?? inArguments();
    case "assign":
    case "freeze":
    case "useCallback":
      return inArguments();
    case "useState":
      if (first && path[0] === member(0)) return search.type(first, path.slice(1));
      return first && path[0] === member(1) && path[1] === argument(0)
        ? search.type(first, path.slice(2))
        : undefined;
    default: {
      const required = search.bindings.imported(originOf(call), call);
      return (
        firstOf(required, (binding) => inBinding(binding, path, search)) ??
        inStyled(call.callee, path, search) ??
        search.value(call.callee, [RESULT, ...path])
      );
    }
  }
}

/** `styled(Button)`, once it has been given its styles, takes the props of `Button`. */
function inStyled(factory: Node, path: Path, search: Search): Finding | undefined {
  const isStyled = factory.type === "CallExpression" && calledName(factory) === "styled";
  return isStyled && factory.arguments[0] ? search.value(factory.arguments[0], path) : undefined;
}

/** Whether the value of an expression was declared to hold an icon name at `path`. */
export function followValue(node: Node, path: Path, search: Search): Finding | undefined {
  const [step, ...rest] = path;
  switch (node.type) {
    case "Identifier":
    case "JSXIdentifier":
      return firstOf(search.bindings.of(node), (binding) => inBinding(binding, path, search));
    case "JSXMemberExpression":
    case "MemberExpression":
    case "TSQualifiedName": {
      const part = memberOf(node);
      return part && search.value(part.object, [member(part.name), ...path]);
    }
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      return search.type(node.typeAnnotation, path) ?? search.value(node.expression, path);
    case "ArrowFunctionExpression":
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "TSDeclareFunction": {
      if (step === RESULT) return node.returnType ? search.type(node.returnType, rest) : undefined;
      const parameter = parameterAt(node.params, path);
      return parameter && search.variable(...parameter);
    }
    case "ClassDeclaration":
    case "ClassExpression": {
      const props = node.superTypeArguments?.params[0];
      return props && step === PROPS ? search.type(props, rest) : undefined;
    }
    case "ObjectExpression": {
      const value = step?.startsWith(".") && propertyOf(node, step.slice(1));
      return value ? search.value(value, rest) : undefined;
    }
    case "CallExpression":
      return inCall(node, path, search);
    case "TaggedTemplateExpression":
      return inStyled(node.tag, path, search);
    default:
      return unwrap(node) === node ? undefined : search.value(unwrap(node), path);
  }
}
