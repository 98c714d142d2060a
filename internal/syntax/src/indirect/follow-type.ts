import type { TSESTree } from "@typescript-eslint/utils";
import { originOf } from "../import-origin.js";
import { keyName, memberOf } from "../member-name.js";
import type { Binding } from "./bindings.js";
import { inContract } from "./contract-exports.js";
import { inLibraryType } from "./library-types.js";
import {
  ANY_MEMBER,
  argumentIndex,
  firstOf,
  isItem,
  KEY,
  leadsTo,
  member,
  RESULT,
  type Finding,
  type Generics,
  type Path,
  type Search,
} from "./search.js";

type Node = TSESTree.Node;

interface Signature {
  params: Node[];
  returnType?: Node | null | undefined;
}

const NO_STRING = /^TS((Undefined|Null|Boolean|Number|Never|Void)Keyword|(Function|Array)Type)$/;

function mayBeString(type: Node): boolean {
  if (type.type !== "TSLiteralType") return !NO_STRING.test(type.type);
  return type.literal.type !== "Literal" || typeof type.literal.value === "string";
}

/** The parameter that takes an argument, and the rest of the path from there. */
export function parameterAt(params: readonly Node[], path: Path): [Node, Path] | undefined {
  const index = argumentIndex(path[0]);
  if (index === undefined) return undefined;
  const rest = params.slice(0, index + 1).find(({ type }) => type === "RestElement");
  if (rest) return [rest, [ANY_MEMBER, ...path.slice(1)]];
  return params[index] && [params[index], path.slice(1)];
}

function bindingsOf(name: Node, search: Search): Binding[] {
  if (name.type === "Identifier") return search.bindings.of(name);
  const part = memberOf(name);
  if (!part) return [];
  return bindingsOf(part.object, search).flatMap((it) => search.bindings.member(it, part.name));
}

/** Whether a type holds an icon name at `path`. */
export function followType(
  node: Node,
  path: Path,
  generics: Generics,
  search: Search,
): Finding | undefined {
  const [step, ...rest] = path;
  const type = (inner: Node | null | undefined, at = path): Finding | undefined =>
    inner ? search.type(inner, at, generics) : undefined;

  function inSignature({ params, returnType }: Signature, at: Path): Finding | undefined {
    if (at[0] === RESULT) return type(returnType, at.slice(1));
    const [param, inner] = parameterAt(params, at) ?? [];
    return param && "typeAnnotation" in param ? type(param.typeAnnotation, inner) : undefined;
  }

  function inDeclared(binding: Binding, given: readonly Node[]): Finding | undefined {
    if (binding.kind === "contract") return inContract(binding, path);
    if (binding.kind === "module") return undefined;
    const { node: id } = binding;
    const declaration = id.type === "Identifier" ? id.parent : id;
    if (declaration.type === "TSTypeParameter") {
      const bound = generics.get(declaration);
      if (bound) return search.type(bound.type, path, bound.generics);
      return type(declaration.constraint) ?? type(declaration.default);
    }
    const isAlias = declaration.type === "TSTypeAliasDeclaration";
    if (!isAlias && declaration.type !== "TSInterfaceDeclaration") return undefined;
    const bound: Generics = new Map(
      declaration.typeParameters?.params.flatMap((param, index) =>
        given[index] ? [[param, { type: given[index], generics }] as const] : [],
      ),
    );
    const parts = isAlias
      ? [declaration.typeAnnotation]
      : [declaration.body, ...declaration.extends];
    return firstOf<Node>(parts, (part) => search.type(part, path, bound));
  }

  function inNamed(name: Node, given: readonly Node[] = []): Finding | undefined {
    const bindings = bindingsOf(name, search);
    if (bindings.length > 0) return firstOf(bindings, (binding) => inDeclared(binding, given));
    return inLibraryType(memberOf(name)?.name ?? keyName(name) ?? "", given, path, type);
  }

  switch (node.type) {
    case "TSTypeAnnotation":
    case "TSOptionalType":
      return type(node.typeAnnotation);
    case "TSTypeOperator":
      return node.operator === "readonly" ? type(node.typeAnnotation) : undefined;
    case "TSNamedTupleMember":
      return type(node.elementType);
    case "TSUnionType": {
      const findings = node.types.map((part) => type(part));
      const finding = findings.find((it) => it !== undefined);
      // `IconName | "none"`, or a union of objects whose other members have their own `icon`.
      const isWider = node.types.some((part, index) =>
        findings[index] ? findings[index].isLoose : mayBeString(part) && !isItem(step),
      );
      return finding && { ...finding, isLoose: isWider };
    }
    case "TSIntersectionType":
      return firstOf(node.types, (part) => type(part));
    case "TSArrayType":
      return isItem(step) ? type(node.elementType, rest) : undefined;
    case "TSTupleType":
      return firstOf([...node.elementTypes.entries()], ([index, element]) =>
        isItem(step) && leadsTo(step, index) ? type(element, rest) : undefined,
      );
    case "TSTypeLiteral":
      return firstOf(node.members, (part) => type(part));
    case "TSInterfaceBody":
      return firstOf(node.body, (part) => type(part));
    case "TSPropertySignature":
      return leadsTo(step, keyName(node.key)) ? type(node.typeAnnotation, rest) : undefined;
    case "TSMethodSignature":
      return leadsTo(step, keyName(node.key)) ? inSignature(node, rest) : undefined;
    case "TSMappedType":
      if (step === KEY) return type(node.constraint, rest);
      return leadsTo(step, undefined) ? type(node.typeAnnotation, rest) : undefined;
    case "TSIndexSignature":
      return leadsTo(step, undefined) ? type(node.typeAnnotation, rest) : undefined;
    case "TSCallSignatureDeclaration":
    case "TSFunctionType":
      return inSignature(node, path);
    case "TSIndexedAccessType": {
      const { indexType } = node;
      const key = indexType.type === "TSLiteralType" ? keyName(indexType.literal) : undefined;
      return type(node.objectType, [member(key), ...path]);
    }
    case "TSTypeQuery":
      return search.value(node.exprName, path);
    case "TSTypeReference":
      return inNamed(node.typeName, node.typeArguments?.params);
    case "TSInterfaceHeritage":
      return inNamed(node.expression, node.typeArguments?.params);
    case "TSImportType": {
      const given = node.typeArguments?.params ?? [];
      const origin = originOf(node);
      const bindings = search.bindings.imported(origin, node);
      return bindings.length > 0
        ? firstOf(bindings, (binding) => inDeclared(binding, given))
        : inLibraryType(origin?.exportName ?? "", given, path, type);
    }
    default:
      return undefined;
  }
}
