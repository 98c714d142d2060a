import { quote } from "../quote.js";
import { lineOf, listElements, type SourceElement } from "./source-element.js";
import type { Problem } from "../svg-error.js";

const ANIMATION = new Set(["animate", "animateColor", "animateMotion", "animateTransform", "set"]);
const TEXT = new Set(["text", "flowRoot"]);
const NEVER_DRAWN = new Set([
  ...["title", "desc", "metadata", "view", "font", "font-face", "color-profile", "cursor"],
]);

/** Illustrator's "Preserve editing capabilities" puts this in a <switch>. No browser draws it. */
function isIllustratorData(element: SourceElement): boolean {
  return (
    element.tag === "foreignObject" &&
    (element.attributes.get("requiredExtensions") ?? "").startsWith("http://ns.adobe.com/")
  );
}

function describeForbidden(element: SourceElement): string | undefined {
  const { tag, namespace, attributes } = element;
  if (tag.toLowerCase() === "script") return `<${tag}> is a script. Remove it.`;
  if (namespace === "other" || isIllustratorData(element)) return undefined;
  if (namespace === "html" || ["foreignObject", "iframe", "object", "embed"].includes(tag)) {
    return `<${tag}> is embedded HTML. Redraw it with shapes; design tools also write it for background blur and angular gradients.`;
  }
  if (tag === "image" || tag === "feImage") {
    const href = attributes.get("href") ?? "";
    const image = href.startsWith("data:") ? "an embedded image" : `the image ${quote(href)}`;
    return `<${tag}> shows ${image}. Redraw it as vector shapes, or remove it.`;
  }
  if (ANIMATION.has(tag)) return `<${tag}> is animation. Remove it and export a still drawing.`;
  if (TEXT.has(tag) && listElements(element).some(({ text }) => text.trim() !== "")) {
    return `<${tag}> is live text, which depends on installed fonts. Convert the text to outlines.`;
  }
  return undefined;
}

/**
 * Reports what no icon may hold, drawn or not, and takes it out of the tree along with editors'
 * data, so that the later steps can report their own problems in the same run.
 */
export function screenElements(element: SourceElement, problems: Problem[]): boolean {
  const { tag, namespace, attributes, line } = element;
  const forbidden = describeForbidden(element);
  const insideHtml =
    element.parent?.namespace === "html" || element.parent?.tag === "foreignObject";
  if (forbidden && !(insideHtml && namespace === "html" && tag !== "script")) {
    problems.push({ line, message: forbidden });
  } else if (forbidden && element.parent && isIllustratorData(element.parent)) {
    problems.push({ line, message: forbidden });
  }

  for (const [name, value] of namespace === "other" ? [] : attributes) {
    const report = (message: string): unknown =>
      problems.push({ line: lineOf(element, name), message });
    if (/^on[a-z]+$/i.test(name)) report(`${name} on <${tag}> is an event handler. Remove it.`);
    if (name !== "href" || forbidden || value === "" || value.startsWith("#")) continue;
    report(
      /^javascript:/i.test(value.replace(/\s/g, ""))
        ? `href on <${tag}> is a script (a javascript: link). Remove it.`
        : `href=${quote(value)} on <${tag}> is an outside reference. Put the artwork in this file, or remove the link.`,
    );
  }

  element.children = element.children.filter((child) => screenElements(child, problems));
  return (
    namespace === "svg" &&
    !forbidden &&
    !NEVER_DRAWN.has(tag) &&
    !TEXT.has(tag) &&
    !isIllustratorData(element)
  );
}
