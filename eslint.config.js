import js from "@eslint/js";
// The built plugin, as apps get it: run `pnpm build` before linting.
import iconContract from "@icon-contract/eslint-plugin";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

export default defineConfig(
  globalIgnores(["**/dist/", "**/generated/"]),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ["**/*.{js,jsx,cjs,mjs}"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  {
    files: ["**/*.cjs"],
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    files: ["**/*.{jsx,tsx}"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  {
    files: ["{packages,internal,apps,bench}/**/*.{ts,tsx}"],
    ignores: ["**/*.test.*", "**/*.test-d.*", "**/test/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["apps/**/*.{ts,tsx}"],
    extends: [iconContract.configs.recommended],
  },
  // The demo shows the standard contract, and has one of its own for its projects.
  { files: ["apps/demo/**"], settings: { "icon-contract": { package: "@icon-contract/icons" } } },
  {
    files: ["apps/demo/src/projects/**"],
    settings: { "icon-contract": { package: "demo-icons" } },
  },
);
