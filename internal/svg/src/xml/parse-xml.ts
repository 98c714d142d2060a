import { SaxesParser, type SaxesTagNS } from "saxes";
import { createBudget, enforceLimit } from "../limits.js";
import { readEntities } from "./read-entities.js";
import type { SourceElement } from "./source-element.js";
import { SvgError, type Problem } from "../svg-error.js";

const XLINK = "http://www.w3.org/1999/xlink";

function namespaceOf(uri: string): SourceElement["namespace"] {
  // Markup from React components and web pages has no xmlns.
  if (uri === "" || uri === "http://www.w3.org/2000/svg") return "svg";
  return uri === "http://www.w3.org/1999/xhtml" ? "html" : "other";
}

function readAttributes(tag: SaxesTagNS): Map<string, string> {
  const attributes = new Map<string, string>();
  for (const { uri, local, value } of Object.values(tag.attributes)) {
    if (uri === "" || (uri === XLINK && local === "href" && !attributes.has(local))) {
      attributes.set(local, value.trim());
    }
  }
  return attributes;
}

const countBreaks = (text: string): number => text.split("\n").length - 1;

function notSvg(reason: string): SvgError {
  return new SvgError({ message: `The file is not SVG: ${reason}. Export the icon as SVG.` });
}

/** Parses strictly. Faults that leave the rest of the file readable are added to `problems`. */
export function parseXml(text: string, problems: Problem[]): SourceElement {
  // Emotion, and so MUI, renders a component's CSS as HTML <style> elements before the <svg>.
  const [preamble = ""] = /^\s*(?:<style\b[^>]*>[^]*?<\/style>\s*)*/.exec(text) ?? [];
  const xml = text.slice(preamble.length);
  if (xml === "") throw notSvg(preamble.trim() === "" ? "it is empty" : "it has no <svg>");
  if (xml.startsWith("version https://git-lfs")) {
    throw new SvgError({ message: "The file is a Git LFS pointer, not SVG. Run `git lfs pull`." });
  }
  if (!xml.startsWith("<")) throw notSvg("it does not start with a tag");
  if (/^<!doctype\s+html/i.test(xml)) throw notSvg("it is an HTML page");

  const parser = new SaxesParser({ xmlns: true, additionalNamespaces: { xlink: XLINK } });
  const skippedLines = countBreaks(preamble);
  const currentLine = (): number => parser.line + skippedLines;
  const spend = createBudget("elements");
  const open: SourceElement[] = [];
  let root: SourceElement | undefined;
  let line = 1;
  let attributeLines = new Map<string, number>();

  parser.on("error", ({ message }) => {
    const fault = message.replace(/^\d+:\d+: |\.$/g, "").slice(0, 200);
    throw new SvgError([
      ...problems,
      {
        line: currentLine(),
        message: `Malformed XML: ${fault}. Correct it or export the file again.`,
      },
    ]);
  });
  parser.on("doctype", (doctype) => {
    readEntities(doctype, currentLine() - countBreaks(doctype), parser.ENTITIES, problems);
  });
  parser.on("processinginstruction", ({ target }) => {
    if (target !== "xml-stylesheet") return;
    const message = "<?xml-stylesheet?> is an outside reference. Move its CSS into a <style>.";
    problems.push({ line: currentLine(), message });
  });
  parser.on("opentagstart", () => {
    // The parser has read one character past the name, which may have been a line break.
    line = currentLine() - (parser.column === 0 ? 1 : 0);
    attributeLines = new Map();
    spend(1, line);
    enforceLimit("depth", open.length + 1, line);
  });
  parser.on("attribute", ({ prefix, local }) => {
    if (prefix === "" || local === "href") attributeLines.set(local, currentLine());
    enforceLimit("attributes", attributeLines.size, line);
  });
  parser.on("opentag", (tag) => {
    const parent = open.at(-1);
    const element: SourceElement = {
      tag: tag.local,
      namespace: namespaceOf(tag.uri),
      attributes: readAttributes(tag),
      attributeLines,
      children: [],
      parent,
      text: "",
      line,
      styleProblems: [],
    };
    if (!parent && tag.local !== "svg") throw notSvg(`its root is <${tag.name.slice(0, 60)}>`);
    if (!parent && element.namespace !== "svg") {
      throw notSvg('its xmlns is not "http://www.w3.org/2000/svg"');
    }
    root ??= element;
    parent?.children.push(element);
    open.push(element);
  });
  parser.on("closetag", () => open.pop());
  const addText = (content: string): void => {
    const element = open.at(-1);
    if (element) element.text += content;
  };
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.write(xml).close();
  if (!root) throw notSvg("it has no <svg>");

  if (preamble.trim() !== "") {
    root.children.unshift({
      tag: "style",
      namespace: "svg",
      attributes: new Map(),
      attributeLines: new Map(),
      children: [],
      parent: root,
      text: preamble.replace(/<\/?style\b[^>]*>/g, ""),
      line: 1,
      styleProblems: [],
    });
  }
  return root;
}
