import { STANDARD_PACKAGE } from "@icon-contract/contracts/find-contracts";
import { findProvider, PROVIDER_PACKAGES } from "@icon-contract/providers/provider-packages";
import { locator } from "@icon-contract/syntax/locator";
import type { LeftUse } from "./adoption.js";

const MENTION = new RegExp(
  [...PROVIDER_PACKAGES, STANDARD_PACKAGE]
    .map((name) => name.replace(/\*$/, "").replaceAll(".", "\\."))
    .join("|"),
);

/** Whether a file is worth parsing. */
export function mentionsIcons(text: string): boolean {
  return MENTION.test(text);
}

/** The provider imports of a Vue, Svelte, Astro or MDX file, which is not parsed. */
export function importsInMarkup(text: string): Omit<LeftUse, "file">[] {
  const locate = locator(text);
  return [...text.matchAll(/^[ \t]*(?:import\b|\}).*\bfrom\s*["'](.+?)["']/gm)].flatMap(
    ({ 1: specifier = "", index }) => {
      const module = findProvider(specifier, PROVIDER_PACKAGES)?.path;
      const reason = "adopt cannot see how this file's markup uses it.";
      return module ? { ...locate(index), module, export: null, reason } : [];
    },
  );
}
