import { createRequire } from "node:module";

/** Whether ESLint was told to read `.eslintrc` files, which version 10 no longer can. */
export function usesEslintrc(): boolean {
  if (process.env.ESLINT_USE_FLAT_CONFIG !== "false") return false;
  const manifest: unknown = createRequire(import.meta.url)("eslint/package.json");
  return String(Object(manifest).version).startsWith("9.");
}
