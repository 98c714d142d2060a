import { createBudget, enforceLimit } from "../limits.js";
import { parseFragment } from "../values/reference.js";
import { indexIds, type SourceElement } from "../xml/source-element.js";
import type { Declaration } from "./read-css.js";

/** The declaration that wins for each property of each element, parents first. */
export type Cascade = Map<SourceElement, Map<string, Declaration>>;

/**
 * What a `<use>` shows takes its CSS variables from that `<use>`, which is how one symbol is shown
 * in several colours. Each `<use>` that has variables therefore gets a copy of its own.
 */
export function copyUsedElements(root: SourceElement, cascade: Cascade): void {
  const ids = indexIds(root);
  const spend = createBudget("expandedElements");
  const setsVariables = (element: SourceElement): boolean =>
    element.parent !== undefined &&
    ([...(cascade.get(element)?.keys() ?? [])].some((name) => name.startsWith("--")) ||
      setsVariables(element.parent));

  function copy(original: SourceElement, parent: SourceElement, depth: number): SourceElement {
    spend(1, original.line);
    enforceLimit("depth", depth, original.line);
    const attributes = new Map(original.attributes);
    attributes.delete("id");
    const element: SourceElement = { ...original, attributes, parent, styleProblems: [] };
    cascade.set(element, cascade.get(original) ?? new Map());
    element.children = original.children.map((child) => copy(child, element, depth + 1));
    if (element.tag === "use") giveCopy(element, depth + 1);
    return element;
  }

  const targets = new Map<SourceElement, SourceElement>();
  function giveCopy(use: SourceElement, depth: number): void {
    const target = ids.get(parseFragment(use.attributes.get("href") ?? "#"));
    if (target) targets.set(use, copy(target, use, depth));
  }

  for (const element of [...cascade.keys()]) {
    if (element.tag === "use" && setsVariables(element)) giveCopy(element, 1);
  }
  const holder: SourceElement = {
    ...root,
    tag: "defs",
    attributes: new Map(),
    children: [...targets.values()],
    parent: root,
    styleProblems: [],
  };
  if (targets.size > 0) root.children.push(holder);
  [...targets].forEach(([use, target], index) => {
    // XML cannot hold this character, so no id of the file is the same.
    target.attributes.set("id", `\0${index}`);
    use.attributes.set("href", `#\0${index}`);
  });
}
