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

/** The provider imports of a file that is not parsed, such as a Vue or MDX file. */
export function importsInText(text: string, reason: string): Omit<LeftUse, "file">[] {
  const locate = locator(text);
  return [...text.matchAll(/^[ \t]*(?:import\b|export\b|\}).*\bfrom\s*["'](.+?)["']/gm)].flatMap(
    ({ 1: specifier = "", index }) => {
      const module = findProvider(specifier, PROVIDER_PACKAGES)?.path;
      return module ? { ...locate(index), module, export: null, reason } : [];
    },
  );
}
