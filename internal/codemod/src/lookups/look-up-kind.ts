import { descriptorOf } from "@icon-contract/providers/descriptors";
import type { ProviderModule } from "@icon-contract/providers/provider-packages";
import { declarationOf, type ProviderUse } from "../provider-uses.js";

/** What a provider offers for taking an icon by a name that only run time knows. */
export type LookUpKind = "namespace" | "icons" | "imports" | "dynamicIcon" | "ids" | "idType";

/** Each of these has several sets of glyphs, with the same export names. */
const SET_MODULE = /^(react-icons\/(?!lib\b)\w+|@heroicons\/react\/(\d\d\/)?(outline|solid))\b/;
const IMPORTS_MODULE = /\/dynamic-?(icon)?imports(\.\w+)?$/i;
const DYNAMIC_MODULE = /^lucide-react\/dynamic(\.\w+)?$/;
const DYNAMIC_EXPORTS = new Map<string | undefined, LookUpKind>([
  ["DynamicIcon", "dynamicIcon"],
  ["dynamicIconImports", "imports"],
  ["iconNames", "ids"],
  ["IconName", "idType"],
]);

/** The module that `import` takes these glyphs from. */
export function setModuleOf({ package: name, path }: ProviderModule): string {
  return SET_MODULE.exec(path)?.[0] ?? name;
}

export function lookUpKind({
  from,
  exportName,
}: Omit<ProviderUse, "node">): LookUpKind | undefined {
  const { package: name, path } = from.provider;
  if (!descriptorOf(name) || !declarationOf(from)) return undefined;
  if (IMPORTS_MODULE.test(path)) return exportName === "default" ? "imports" : undefined;
  if (DYNAMIC_MODULE.test(path)) return DYNAMIC_EXPORTS.get(exportName);
  if (exportName === "icons") return /lucide|tabler/.test(name) ? "icons" : undefined;
  const hasAllGlyphs =
    path === setModuleOf(from.provider) || /\/(ssr|icons|index(\.\w+)*)$/.test(path);
  const isWhole = exportName === undefined && from.node.type === "ImportNamespaceSpecifier";
  return isWhole && hasAllGlyphs ? "namespace" : undefined;
}

/** The module whose icons a use looks up by name, if it does. */
export function lookedUpModule(use: Omit<ProviderUse, "node">): string | undefined {
  return lookUpKind(use) && setModuleOf(use.from.provider);
}
