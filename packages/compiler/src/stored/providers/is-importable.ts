import { findPackage } from "@icon-contract/project/find-package";
import { descriptorOf } from "@icon-contract/providers/descriptors";

/** A package, a path inside it, and a set of `@iconify/json`. */
export const SPECIFIER = /^((?:@\w[\w.-]*\/)?\w[\w.-]*)((?:\/\w[\w-]*)*)(?:#([\w-]+))?$/;

/** Whether a command's argument can stand for a package's glyphs. */
export function isImportable(specifier: string, root: string): boolean {
  const [, name] = SPECIFIER.exec(specifier) ?? [];
  if (!name) return false;
  return name.startsWith("@") || descriptorOf(name) !== undefined || !!findPackage(name, root);
}
