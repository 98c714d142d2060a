import { isWithin } from "@icon-contract/contracts/icons-package";
import type { TSESTree } from "@typescript-eslint/utils";
import { originOf, type Origin } from "../import-origin.js";
import { dottedName, memberOf } from "../member-name.js";
import { unwrap } from "../unwrap.js";
import { isItem, type Path } from "./search.js";

type Node = TSESTree.Node;

/** The config's props that take a name, by component: `{ "@acme/ui#Menu": ["items.icon"] }`. */
export type NameProps = Readonly<Record<string, readonly string[]>>;

/** Like `originOf`, and for `Menu.Item` too. */
function exportOf(component: Node): Origin | undefined {
  const origin = originOf(component);
  const part = memberOf(component);
  if (origin || !part) return origin;
  const owner = exportOf(part.object);
  return owner && { ...owner, exportName: `${owner.exportName}.${part.name}` };
}

function isComponent(key: string, component: Node): boolean {
  const name = key.slice(key.lastIndexOf("#") + 1);
  const module = key.slice(0, Math.max(0, key.lastIndexOf("#")));
  const origin = exportOf(component);
  if (module && !(origin && isWithin(origin.specifier, module))) return false;
  return name === dottedName(component) || name === origin?.exportName;
}

/** Whether the config says that a component's props hold an icon name at `path`. */
export function isNameProp(nameProps: NameProps, component: Node, path: Path): boolean {
  const prop = path
    .filter((step) => !isItem(step))
    .join("")
    .slice(1);
  return Object.entries(nameProps).some(
    ([key, props]) => props.includes(prop) && isComponent(key, unwrap(component)),
  );
}
