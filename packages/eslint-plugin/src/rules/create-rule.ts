import { RuleCreator } from "@typescript-eslint/utils/eslint-utils";

// The pages ship in the package, one folder up from the bundle.
export const createRule = RuleCreator(
  (name) => new URL(`../docs/rules/${name}.md`, import.meta.url).href,
);
