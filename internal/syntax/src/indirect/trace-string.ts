import type { TSESTree } from "@typescript-eslint/utils";
import { Bindings } from "./bindings.js";
import { followDestination } from "./follow-destination.js";
import { followType } from "./follow-type.js";
import { followValue } from "./follow-value.js";
import { followVariable } from "./follow-variable.js";
import { isNameProp, type NameProps } from "./name-props.js";
import type { Finding, Generics, Path, Search } from "./search.js";

type Node = TSESTree.Node;
type Question = (node: Node, path: Path) => Finding | undefined;

// Types and functions can refer to themselves, with a longer path each time.
const MAX_STEPS = 5000;
const MAX_DEPTH = 150;
const MAX_PATH = 10;

const NO_GENERICS: Generics = new Map();

/** Makes a function that tells whether an expression ends up as an icon name of `contract`. */
export function stringTracer(
  contract: string,
  nameProps: NameProps,
): (node: Node) => Finding | undefined {
  const bindings = new Bindings(contract);

  return (start) => {
    let [steps, depth] = [0, 0];

    function withinLimits(path: Path, ask: () => Finding | undefined): Finding | undefined {
      if (steps++ > MAX_STEPS || depth > MAX_DEPTH || path.length > MAX_PATH) return undefined;
      depth++;
      const finding = ask();
      depth--;
      return finding;
    }

    /** A question that leads back to itself gets no answer there, and is asked only once. */
    function once(
      follow: (node: Node, path: Path, search: Search) => Finding | undefined,
    ): Question {
      const answers = new Map<Node, Map<string, Finding | undefined>>();
      return (node, path) => {
        const known = answers.get(node) ?? new Map<string, Finding | undefined>();
        const key = path.join(" ");
        if (!known.has(key)) {
          answers.set(node, known.set(key, undefined));
          known.set(
            key,
            withinLimits(path, () => follow(node, path, search)),
          );
        }
        return known.get(key);
      };
    }

    const search: Search = {
      destination: once(followDestination),
      value: once(followValue),
      variable: once(followVariable),
      type: (node, path, generics = NO_GENERICS) =>
        withinLimits(path, () => followType(node, path, generics, search)),
      bindings,
      isConfigured: (component, path) => isNameProp(nameProps, component, path),
    };
    return search.destination(start, []);
  };
}
