import type { TSESTree } from "@typescript-eslint/utils";
import type { NameUse } from "../name-uses.js";
import type { Bindings } from "./bindings.js";

type Node = TSESTree.Node;

/**
 * The way from a value to a string inside it. From `<Menu>`, the icon of its first item is at
 * `["(0)", ".items", ".0", ".icon"]`.
 */
export type Path = readonly string[];

export const ANY_MEMBER = ".*";
export const KEY = "key";
export const RESULT = "()";
export const PROPS = "(0)";

export const member = (name: string | number | undefined): string => `.${name ?? "*"}`;
export const argument = (index: number): string => `(${index})`;
export const isItem = (step = ""): boolean => /^\.(\d+|\*)$/.test(step);

export function argumentIndex(step = ""): number | undefined {
  return /^\(\d+\)$/.test(step) ? Number(step.slice(1, -1)) : undefined;
}

/** Whether `step` leads to the member `name`. Either may stand for any member. */
export function leadsTo(step: string | undefined, name: string | number | undefined): boolean {
  if (!step?.startsWith(".")) return false;
  return name === undefined || step === ANY_MEMBER || step === member(name);
}

/** Why a string is taken for an icon name. */
export interface Finding {
  /** A direct use names the contract's export in its own file. The config names props. */
  source: "direct" | "config" | "inferred";
  via: NameUse["via"];
  /** Whether the place takes other strings too, so that one outside the contract is no mistake. */
  isLoose: boolean;
  /** Whether code that does not draw it reads the string too. */
  isShared: boolean;
  /** The file that imports the contract for it. Unknown for a prop that the config names. */
  importer?: string;
}

/** What the type parameters in scope stand for. */
export type Generics = ReadonlyMap<Node, { type: Node; generics: Generics }>;

/** Each question asks whether an icon name is at `path`. They lead to each other. */
export interface Search {
  /** By where the value of an expression goes. */
  destination(node: Node, path: Path): Finding | undefined;
  /** By how an expression, or the declaration of a value, was declared. */
  value(node: Node, path: Path): Finding | undefined;
  /** By how a variable or parameter is declared, or else by what is done with it. */
  variable(pattern: Node, path: Path): Finding | undefined;
  type(node: Node, path: Path, generics?: Generics): Finding | undefined;
  bindings: Bindings;
  /** Whether the config says so of a component's props. */
  isConfigured(component: Node, path: Path): boolean;
}

/** The first finding that any of `items` gives. */
export function firstOf<Item>(
  items: readonly Item[],
  ask: (item: Item) => Finding | undefined,
): Finding | undefined {
  for (const item of items) {
    const finding = ask(item);
    if (finding) return finding;
  }
  return undefined;
}
