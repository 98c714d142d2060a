import { glyphOf } from "@icon-contract/providers/descriptors";
import type { FoundExport } from "./find-export.js";

/**
 * The provider's other names for a component, such as Lucide's `Home` for `House`. Spellings that
 * the provider's descriptor derives by itself, such as `HouseIcon`, are left out.
 */
export function findAliases(found: FoundExport): string[] {
  const module = { package: found.package, path: found.module };
  const component = found.siblings[found.export];
  const seen = new Set([undefined, glyphOf(module, found.export)?.id]);
  return Object.keys(found.siblings).filter((name) => {
    const id = found.siblings[name] === component ? glyphOf(module, name)?.id : undefined;
    return !seen.has(id) && seen.add(id);
  });
}
