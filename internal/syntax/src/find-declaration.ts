import type { TSESTree } from "@typescript-eslint/utils";

type Node = TSESTree.Node;
type Declarations = Map<string, TSESTree.Identifier>;

const scopes = new WeakMap<Node, Declarations>();

/** Adds the names that a statement or pattern binds. */
function declare(node: Node | null | undefined, into: Declarations): void {
  const each = (nodes: readonly (Node | null)[]): void => nodes.forEach((n) => declare(n, into));
  switch (node?.type) {
    case "Identifier":
      return void into.set(node.name, node);
    case "ArrayPattern":
      return each(node.elements);
    case "ObjectPattern":
      return each(node.properties);
    case "Property":
      return declare(node.value, into);
    case "AssignmentPattern":
      return declare(node.left, into);
    case "RestElement":
      return declare(node.argument, into);
    case "TSParameterProperty":
      return declare(node.parameter, into);
    case "VariableDeclaration":
      // `declare const require` describes the global rather than hiding it.
      return node.declare ? undefined : each(node.declarations.map(({ id }) => id));
    case "ImportDeclaration":
      return each(node.specifiers.map(({ local }) => local));
    case "ExportDefaultDeclaration":
    case "ExportNamedDeclaration":
      return node.declaration?.type === "Identifier" ? undefined : declare(node.declaration, into);
    case "ClassDeclaration":
    case "FunctionDeclaration":
    case "TSEnumDeclaration":
    case "TSImportEqualsDeclaration":
      return declare(node.id, into);
  }
}

/** Adds each `var` in nested statements, which belongs to the whole function. */
function hoist(node: Node | null | undefined, into: Declarations): void {
  const each = (nodes: readonly (Node | null | undefined)[]): void =>
    nodes.forEach((n) => hoist(n, into));
  switch (node?.type) {
    case "VariableDeclaration":
      return node.kind === "var" ? declare(node, into) : undefined;
    case "BlockStatement":
    case "Program":
      return each(node.body);
    case "IfStatement":
      return each([node.consequent, node.alternate]);
    case "ForStatement":
      return each([node.init, node.body]);
    case "ForInStatement":
    case "ForOfStatement":
      return each([node.left, node.body]);
    case "DoWhileStatement":
    case "LabeledStatement":
    case "WhileStatement":
      return hoist(node.body, into);
    case "TryStatement":
      return each([node.block, node.handler?.body, node.finalizer]);
    case "SwitchStatement":
      return each(node.cases.flatMap(({ consequent }) => consequent));
  }
}

function declarationsIn(scope: Node): Declarations | undefined {
  const collect = (members: readonly (Node | null)[], hoisted?: Node): Declarations => {
    let found = scopes.get(scope);
    if (!found) {
      scopes.set(scope, (found = new Map()));
      hoist(hoisted, found);
      for (const member of members) declare(member, found);
    }
    return found;
  };
  switch (scope.type) {
    case "Program":
      return collect(scope.body, scope);
    case "BlockStatement":
    case "StaticBlock":
    case "TSModuleBlock":
      return collect(scope.body);
    case "ArrowFunctionExpression":
    case "FunctionDeclaration":
    case "FunctionExpression":
      return collect([scope.id, ...scope.params], scope.body);
    case "ClassExpression":
      return collect([scope.id]);
    case "CatchClause":
      return collect([scope.param]);
    case "ForStatement":
      return collect(scope.init?.type === "VariableDeclaration" ? [scope.init] : []);
    case "ForInStatement":
    case "ForOfStatement":
      return collect(scope.left.type === "VariableDeclaration" ? [scope.left] : []);
    case "SwitchStatement":
      return collect(scope.cases.flatMap(({ consequent }) => consequent));
    default:
      return undefined;
  }
}

/** A type hides only other types, and the value of the same name stays in sight. */
function typeDeclaredIn(scope: Node, name: string): TSESTree.Identifier | undefined {
  if (scope.type === "BlockStatement" || scope.type === "TSModuleBlock") {
    return scope.body
      .map((node) => (node.type === "ExportNamedDeclaration" ? node.declaration : node))
      .filter((n) => n?.type === "TSTypeAliasDeclaration" || n?.type === "TSInterfaceDeclaration")
      .find(({ id }) => id.name === name)?.id;
  }
  const parameters = "typeParameters" in scope ? scope.typeParameters?.params : undefined;
  return parameters?.find((parameter) => parameter.name.name === name)?.name;
}

/**
 * The identifier that declares the name which `use` refers to. It needs only `parent` links, so
 * the rules and icon-audit resolve names alike, and icon-audit analyses no scope it does not ask
 * about.
 */
export function findDeclaration(
  use: TSESTree.Identifier | TSESTree.JSXIdentifier,
): TSESTree.Identifier | undefined {
  const isType = use.parent.type === "TSTypeReference";
  for (let scope: Node | undefined = use.parent; scope; scope = scope.parent) {
    const type = isType ? typeDeclaredIn(scope, use.name) : undefined;
    const declaration = type ?? declarationsIn(scope)?.get(use.name);
    if (declaration) return declaration;
  }
  return undefined;
}
