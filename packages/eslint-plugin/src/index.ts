import type { ESLint, Linter, Rule } from "eslint";
import manifest from "../package.json" with { type: "json" };
import { noDirectImport } from "./rules/no-direct-import.js";
import { requireLabel } from "./rules/require-label.js";
import { validName } from "./rules/valid-name.js";
import { usesEslintrc } from "./uses-eslintrc.js";

type RuleName = "no-direct-import" | "valid-name" | "require-label";

interface IconContractPlugin extends ESLint.Plugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<RuleName, Rule.RuleModule>;
  configs: {
    recommended: Linter.Config;
    strict: Linter.Config;
    "legacy-recommended": Linter.LegacyConfig;
  };
}

const rules: Record<RuleName, unknown> = {
  "no-direct-import": noDirectImport,
  "valid-name": validName,
  "require-label": requireLabel,
};

const recommended: Linter.Config = {
  name: "icon-contract/recommended",
  // The first pattern covers whatever ESLint lints; the second adds .jsx, which it skips by default.
  files: ["**/*", "**/*.jsx"],
  languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
  rules: Object.fromEntries(Object.keys(rules).map((name) => [`icon-contract/${name}`, "error"])),
};

// What would fail a project that passes `recommended` goes here.
const strict: Linter.Config = {
  ...recommended,
  name: "icon-contract/strict",
  rules: { ...recommended.rules, "icon-contract/valid-name": ["error", { indirect: true }] },
};

// An .eslintrc names a plugin after its package, and refuses the keys of a flat config.
const legacy: Linter.LegacyConfig = {
  plugins: ["@icon-contract"],
  parserOptions: { ecmaFeatures: { jsx: true } },
  rules: Object.fromEntries(Object.keys(rules).map((name) => [`@icon-contract/${name}`, "error"])),
};

/**
 * Keeps icon providers out of an app, and checks its icon names and labels.
 *
 * @example
 * // eslint.config.js
 * import iconContract from "@icon-contract/eslint-plugin";
 *
 * export default [iconContract.configs.recommended];
 */
const plugin: IconContractPlugin = {
  meta: { name: manifest.name, version: manifest.version, namespace: "icon-contract" },
  // typescript-eslint and ESLint describe the same rule objects with types that do not meet.
  rules: rules as IconContractPlugin["rules"],
  configs: { recommended, strict, "legacy-recommended": legacy },
};
recommended.plugins = strict.plugins = { "icon-contract": plugin };
if (usesEslintrc()) Object.assign(plugin.configs, { recommended: legacy });

export default plugin;
