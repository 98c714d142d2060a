import { descriptorOf } from "@icon-contract/providers/descriptors";
import { kebabCase } from "@icon-contract/providers/kebab-case";
import type { Naming } from "@icon-contract/providers/provider";

/** `path` is the part of the module after the package's name and its slash. */
export function namingRules(name: string, path: string): Naming {
  return descriptorOf(name)?.naming?.(path) ?? { prefix: /[a-z]+/.exec(name)?.[0] ?? "icon" };
}

/** The name in kebab-case that follows from an export's words. */
export function idOfExport(exportName: string, { affixes, idSuffix = "" }: Naming): string {
  const words = affixes ? exportName.replace(affixes, "") : exportName;
  return kebabCase(words).replaceAll("_", "-") + idSuffix;
}
