import type { TSESTree } from "@typescript-eslint/utils";
import { keyName } from "../member-name.js";
import { isItem, KEY, leadsTo, PROPS, type Finding, type Path } from "./search.js";

type Node = TSESTree.Node;

const SAME =
  /^(Partial|Required|Readonly|NonNullable|Exclude|Extract|Promise|Awaited|PropsWith(Children|Ref|outRef)|MemoExoticComponent|LazyExoticComponent)$/;
const LIST = /^((Readonly)?(Array|Set)|Iterable)$/;
const COMPONENT =
  /^(V?FC|FunctionComponent|ComponentType|ComponentClass|(ForwardRef|Named)?ExoticComponent)$/;
const PROPS_OF = /^ComponentProps(WithRef|WithoutRef)?$/;

function listsKey(keys: Node | undefined, step: string | undefined): boolean {
  if (keys?.type === "TSUnionType") return keys.types.some((key) => listsKey(key, step));
  return keys?.type === "TSLiteralType" && leadsTo(step, keyName(keys.literal));
}

/** Looks into the generic types of TypeScript and React, whose declarations are never read. */
export function inLibraryType(
  name: string,
  [first, second]: readonly Node[],
  path: Path,
  type: (node: Node | undefined, path: Path) => Finding | undefined,
): Finding | undefined {
  const [step, ...rest] = path;
  if (SAME.test(name)) return type(first, path);
  if (LIST.test(name)) return isItem(step) ? type(first, rest) : undefined;
  if (COMPONENT.test(name)) return step === PROPS ? type(first, rest) : undefined;
  if (PROPS_OF.test(name)) return type(first, [PROPS, ...path]);
  if (name === "Pick") return listsKey(second, step) ? type(first, path) : undefined;
  if (name === "Omit") return listsKey(second, step) ? undefined : type(first, path);
  if (name !== "Record") return undefined;
  if (step === KEY) return type(first, rest);
  return leadsTo(step, undefined) ? type(second, rest) : undefined;
}
