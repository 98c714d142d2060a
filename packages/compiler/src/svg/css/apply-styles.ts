import { compileSelector } from "./compile-selector.js";
import { createBudget, enforceLimit, type Budget } from "../limits.js";
import { isKnownWord, normalizeValue } from "./normalize-value.js";
import { quote } from "../quote.js";
import {
  describeOutsideUrl,
  readStyleAttribute,
  readStylesheet,
  type Declaration,
} from "./read-css.js";
import { lineOf, listElements, type SourceElement } from "../xml/source-element.js";
import { GEOMETRY, hasNoEffect, INHERITED, INITIAL_VALUES } from "./style-properties.js";
import type { Problem } from "../svg-error.js";

type Cascade = Map<SourceElement, Map<string, Declaration>>;

const MARKERS = ["marker-start", "marker-mid", "marker-end"];

/** Browsers skip a word that its property does not have, such as the `null` of some editors. */
function isIgnored({ property, value }: Declaration): boolean {
  return (
    INITIAL_VALUES.has(property) && /^[a-z-]{1,50}$/i.test(value) && !isKnownWord(property, value)
  );
}

/** The declaration that wins for each property of each element. */
function cascade(elements: SourceElement[], spend: Budget, problems: Problem[]): Cascade {
  const spendCss = createBudget("css");
  const rules = elements
    .filter(({ tag }) => tag === "style")
    .flatMap(({ text, line, attributes }) => {
      spendCss(text.length, line);
      const media = attributes.get("media") ?? "";
      if (/^(all|screen|)$/i.test(media)) return readStylesheet(text, line, problems);
      const message = `<style media=${quote(media)}> cannot become attributes. Remove it and keep one appearance.`;
      problems.push({ line, message });
      return [];
    })
    .sort((a, b) => a.specificity - b.specificity)
    .flatMap(({ selector, declarations, line }) => {
      const matches = compileSelector(selector, spend);
      if (matches) return [{ matches, declarations }];
      const message = `The selector ${quote(selector)} cannot be read. Use a class instead.`;
      problems.push({ line, message });
      return [];
    });

  const result: Cascade = new Map();
  for (const element of elements) {
    const winners = new Map<string, Declaration>();
    const add = (declaration: Declaration): void => {
      spend(1);
      if (isIgnored(declaration)) return;
      for (const name of declaration.property === "marker" ? MARKERS : [declaration.property]) {
        if (declaration.important || !winners.get(name)?.important) winners.set(name, declaration);
      }
    };
    for (const [property, value] of element.attributes) {
      if (!INITIAL_VALUES.has(property) || value === "") continue;
      const line = lineOf(element, property);
      const message = describeOutsideUrl(value);
      if (message) problems.push({ line, message });
      else add({ property, value, important: false, line });
    }
    spend(rules.length);
    for (const { matches, declarations } of rules) if (matches(element)) declarations.forEach(add);
    const style = element.attributes.get("style");
    if (style) readStyleAttribute(style, lineOf(element, "style"), problems).forEach(add);
    result.set(element, winners);
  }
  return result;
}

/** Replaces `var()`, innermost first. One that has no value stays, and is refused as unreadable. */
function substitute(value: string, element: SourceElement, all: Cascade, spend: Budget): string {
  const lookUp = (name: string, at: SourceElement | undefined): string | undefined =>
    at && (all.get(at)?.get(name)?.value ?? lookUp(name, at.parent));
  let text = value;
  for (let round = 0; round < 10 && text.includes("var("); round++) {
    text = text.replace(
      /var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\([^()]*\)){0,500}))?\)/g,
      (whole, name: string, fallback: string | undefined) => {
        const replacement = lookUp(name, element) ?? fallback ?? whole;
        spend(replacement.length);
        return replacement;
      },
    );
  }
  return text.trim();
}

function describeUnsupported(property: string, value: string): string {
  const css = quote(`${property}: ${value}`);
  if (/(^|-)animation/.test(property)) return `${css} is animation. Export a still drawing.`;
  if (property === "mix-blend-mode") {
    return `${css} is a blend mode. Set the layer to Normal, or flatten it in the design tool.`;
  }
  if (property.startsWith("background")) {
    return `${css} paints a background. Export without it, or draw it as a shape.`;
  }
  return `The CSS ${css} has no SVG attribute. Flatten the effect in the design tool, or remove it.`;
}

/** Turns all CSS into attributes, and gives every presentation attribute one spelling. */
export function applyStyles(root: SourceElement, problems: Problem[]): void {
  const spend = createBudget("cssSteps");
  const all = cascade(listElements(root), spend, problems);

  for (const [element, winners] of all) {
    const { attributes, attributeLines, parent, styleProblems } = element;
    for (const name of ["style", "class", ...INITIAL_VALUES.keys()]) attributes.delete(name);
    element.children = element.children.filter(({ tag }) => tag !== "style");

    for (const [property, { value: written, line }] of winners) {
      if (property.startsWith("--")) continue;
      spend(written.length);
      const value = substitute(written, element, all, spend).replace(/\s+/g, " ");
      enforceLimit("styleValue", value.length, line);
      const initial = INITIAL_VALUES.get(property);
      attributeLines.set(property, line);
      if (GEOMETRY.has(property)) {
        // On <svg> these size the element on a page, and other elements ignore them.
        if (["rect", "circle", "ellipse"].includes(element.tag)) attributes.set(property, value);
      } else if (initial === undefined) {
        if (hasNoEffect(property, value) || winners.has(property.slice("-webkit-".length)))
          continue;
        styleProblems.push({ line, message: describeUnsupported(property, value) });
      } else if (/^(inherit|unset)$/i.test(value)) {
        const copies = !Object.hasOwn(INHERITED, property) && value.toLowerCase() === "inherit";
        const inherited = copies ? parent?.attributes.get(property) : undefined;
        if (inherited !== undefined) attributes.set(property, inherited);
      } else {
        const normal = normalizeValue(property, /^initial$/i.test(value) ? initial : value);
        if (normal === undefined) {
          const message = `${property}=${quote(value)} on <${element.tag}> is not a value that can be kept. Give it a plain SVG value.`;
          styleProblems.push({ line, message });
        } else if (property !== "color" || normal !== "currentColor") {
          attributes.set(property, normal);
        }
      }
    }
  }
}
