// Not eslint.config.js, which the workspace's own lint run would pick up.
import iconContract from "@icon-contract/eslint-plugin";
import parser from "@typescript-eslint/parser";

export default [
  { ignores: ["**/dist/"] },
  { files: ["**/*.{ts,tsx}"], languageOptions: { parser } },
  iconContract.configs.recommended,
];
