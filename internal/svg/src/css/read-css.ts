import { generate, ident, parse, walk, type CssNode, type List } from "css-tree";
import { quote } from "../quote.js";
import type { Problem } from "../svg-error.js";

export interface Declaration {
  property: string;
  value: string;
  important: boolean;
  line: number;
}

interface Rule {
  selector: string;
  specificity: number;
  declarations: Declaration[];
  line: number;
}

const STATIC_PSEUDO_CLASS = /^(root|not|(first|last|only|nth|nth-last)-(child|of-type))$/;
const SPECIFICITY: Partial<Record<CssNode["type"], number>> = {
  IdSelector: 1e6,
  ClassSelector: 1e3,
  AttributeSelector: 1e3,
  PseudoClassSelector: 1e3,
  TypeSelector: 1,
};

const lineAt = (node: CssNode): number => node.loc?.start.line ?? 1;

function malformed(node: CssNode, problems: Problem[]): void {
  const text = generate(node).trim();
  if (/^;*$/.test(text)) return;
  const message = `The CSS ${quote(text)} cannot be read. Correct or remove it.`;
  problems.push({ line: lineAt(node), message });
}

export function describeOutsideUrl(value: string): string | undefined {
  const address = /url\([\s"']*([^#\s"')][^"')]*)/i.exec(value)?.[1];
  return address === undefined
    ? undefined
    : `url(${quote(address)}) is an outside reference. Put what it names in this file, or remove it.`;
}

function toDeclarations(nodes: List<CssNode>, problems: Problem[]): Declaration[] {
  return nodes.toArray().flatMap((node) => {
    if (node.type !== "Declaration") {
      malformed(node, problems);
      return [];
    }
    const line = lineAt(node);
    const name = ident.decode(node.property);
    const value = generate(node.value)
      .replace(/\/\*[^]*?(\*\/|$)/g, " ")
      .trim();
    const message = describeOutsideUrl(value);
    if (message) problems.push({ line, message });
    // Browsers skip a declaration that ends in any other word than `!important`.
    const isHack = typeof node.important === "string" && !/^important$/i.test(node.important);
    if (message || value === "" || isHack) return [];
    const property = name.startsWith("--") ? name : name.toLowerCase();
    return [{ property, value, important: node.important !== false, line }];
  });
}

function describeAtRule(name: string): string {
  if (name === "import") return "@import is an outside reference. Move its CSS into this file.";
  if (name.endsWith("keyframes")) return `@${name} is animation. Export a still drawing.`;
  if (name === "font-face") return "@font-face loads a font. Convert the text to outlines.";
  return `@${name} cannot become attributes. Remove it and keep one appearance.`;
}

function measureSelector(selector: CssNode, problems: Problem[]): number | undefined {
  let specificity = 0;
  let isStatic = true;
  walk(selector, (node) => {
    const isPseudoClass = node.type === "PseudoClassSelector";
    if (node.type === "PseudoElementSelector") isStatic = false;
    if (isPseudoClass && !STATIC_PSEUDO_CLASS.test(node.name)) isStatic = false;
    if (isPseudoClass && node.name === "not") return;
    if (node.type === "TypeSelector" && node.name === "*") return;
    specificity += SPECIFICITY[node.type] ?? 0;
  });
  if (isStatic) return specificity;
  const message = `The selector ${quote(generate(selector))} cannot become attributes. Remove its rule.`;
  problems.push({ line: lineAt(selector), message });
  return undefined;
}

const OPTIONS = { positions: true, parseValue: false, parseAtrulePrelude: false };

export function readStyleAttribute(css: string, line: number, problems: Problem[]): Declaration[] {
  const list = parse(css, { ...OPTIONS, line, context: "declarationList" });
  return list.type === "DeclarationList" ? toDeclarations(list.children, problems) : [];
}

/** One rule for each selector, in source order. */
export function readStylesheet(css: string, line: number, problems: Problem[]): Rule[] {
  const sheet = parse(css, { ...OPTIONS, line });
  if (sheet.type !== "StyleSheet") return [];
  return sheet.children.toArray().flatMap((node) => {
    if (node.type === "Rule" && node.prelude.type === "SelectorList") {
      const declarations = toDeclarations(node.block.children, problems);
      return node.prelude.children.toArray().flatMap((selector) => {
        const specificity = measureSelector(selector, problems);
        return specificity === undefined
          ? []
          : [{ selector: generate(selector), specificity, declarations, line: lineAt(selector) }];
      });
    }
    if (node.type === "Atrule") {
      const name = ident.decode(node.name).toLowerCase();
      if (name !== "charset") problems.push({ line: lineAt(node), message: describeAtRule(name) });
    } else if (!["CDO", "CDC", "Comment"].includes(node.type)) {
      malformed(node, problems);
    }
    return [];
  });
}
