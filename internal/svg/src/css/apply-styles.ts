import { compileSelector } from "./compile-selector.js";
import { createBudget, enforceLimit, type Budget } from "../limits.js";
import { copyUsedElements, type Cascade } from "./copy-used.js";
import { isIgnored } from "./is-ignored.js";
import { normalizeValue } from "./normalize-value.js";
import { normalizeColor } from "../values/color.js";
import { quote } from "../quote.js";
import {
  describeOutsideUrl,
  readStyleAttribute,
  readStylesheet,
  type Declaration,
} from "./read-css.js";
import { lineOf, listElements, type SourceElement } from "../xml/source-element.js";
import { CSS_ONLY, GEOMETRY, hasNoEffect, INHERITED, INITIAL_VALUES } from "./style-properties.js";
import type { Problem } from "../svg-error.js";

/** The attributes that the CSS property `transform` stands for on these elements. */
const PAINT_TRANSFORMS = new Map([
  ["linearGradient", "gradientTransform"],
  ["radialGradient", "gradientTransform"],
  ["pattern", "patternTransform"],
]);
const IS_CSS = /^(text\/css)?$/i;

function longhands({ property, value }: Declaration): Pick<Declaration, "property" | "value">[] {
  if (property === "marker") {
    return ["start", "mid", "end"].map((place) => ({ property: `marker-${place}`, value }));
  }
  const color = property === "background" && value.replace(/^none$/i, "transparent");
  return color && normalizeColor(color)
    ? [{ property: "background-color", value: color }]
    : [{ property, value }];
}

function cascade(elements: SourceElement[], spend: Budget, problems: Problem[]): Cascade {
  const spendCss = createBudget("css");
  const rules = elements
    .filter(({ tag, attributes }) => tag === "style" && IS_CSS.test(attributes.get("type") ?? ""))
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
    const add = (declaration: Declaration, isAttribute = false): void => {
      spend(1);
      if (isIgnored(declaration, isAttribute)) return;
      for (const longhand of longhands(declaration)) {
        if (!declaration.important && winners.get(longhand.property)?.important) continue;
        winners.set(longhand.property, { ...declaration, ...longhand });
      }
    };
    if (PAINT_TRANSFORMS.has(element.tag)) element.attributes.delete("transform");
    for (const [property, value] of element.attributes) {
      if (!INITIAL_VALUES.has(property) || CSS_ONLY.has(property) || value === "") continue;
      const line = lineOf(element, property);
      const message = describeOutsideUrl(value);
      if (message) problems.push({ line, message });
      else add({ property, value, important: false, line }, true);
    }
    spend(rules.length);
    const style = element.attributes.get("style");
    const own = style ? readStyleAttribute(style, lineOf(element, "style"), problems) : [];
    const matched = rules.filter(({ matches }) => matches(element));
    for (const { declarations } of [...matched, { declarations: own }]) {
      for (const declaration of declarations) add(declaration);
    }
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
  if (property.startsWith("background")) {
    return `${css} is not a background of one colour. Export without it, or draw it as a shape.`;
  }
  return `The CSS ${css} has no SVG attribute. Flatten the effect in the design tool, or remove it.`;
}

/** Turns all CSS into attributes, and gives every presentation attribute one spelling. */
export function applyStyles(root: SourceElement, problems: Problem[]): void {
  const spend = createBudget("cssSteps");
  const all = cascade(listElements(root), spend, problems);
  copyUsedElements(root, all);

  for (const [element, winners] of all) {
    const { attributes, attributeLines, parent, styleProblems } = element;
    for (const name of ["style", "class", ...INITIAL_VALUES.keys()]) attributes.delete(name);
    element.children = element.children.filter(({ tag }) => tag !== "style");

    for (const [property, { value: written, line }] of winners) {
      // Only the root has a box to paint.
      if (property.startsWith("--") || (parent && property.startsWith("background"))) continue;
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
        if (copies) attributes.set(property, parent?.attributes.get(property) ?? initial);
      } else {
        const normal = normalizeValue(property, /^initial$/i.test(value) ? initial : value);
        if (normal === undefined) {
          const message = `${property}=${quote(value)} on <${element.tag}> is not a value that can be kept. Give it a plain SVG value.`;
          styleProblems.push({ line, message });
        } else if (property !== "color" || normal !== "currentColor") {
          const name = property === "transform" ? PAINT_TRANSFORMS.get(element.tag) : undefined;
          attributes.set(name ?? property, normal);
        }
      }
    }
  }
}
