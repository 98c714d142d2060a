import { dirname } from "node:path";
import { findPackage, packageFields } from "@icon-contract/project/find-package";
import { descriptorOf } from "@icon-contract/providers/descriptors";
import type { Provider } from "@icon-contract/providers/provider";
import type { ProviderImport } from "@icon-contract/syntax/provider-imports";

export function installedVersion(packageName: string, from: string): string | undefined {
  const folder = findPackage(packageName, from);
  const version = folder && packageFields(folder).version;
  return typeof version === "string" ? version : undefined;
}

/** Makes a function that gives the version of a provider that the file at `path` imports. */
export function versionFinder(
  path: string,
  imports: readonly ProviderImport[],
): (provider: Provider) => string | undefined {
  const versions = new Map<Provider, string | undefined>();
  return (provider) => {
    if (!provider.older) return undefined;
    if (!versions.has(provider)) {
      const from = imports.find((it) => descriptorOf(it.provider.package) === provider);
      versions.set(provider, from && installedVersion(from.provider.package, dirname(path)));
    }
    return versions.get(provider);
  };
}
