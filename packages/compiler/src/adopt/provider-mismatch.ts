import { dirname } from "node:path";
import { installedVersion } from "@icon-contract/codemod/provider-versions";

/**
 * Makes a function that says why the contract at `root` could not draw a file's glyphs as that file
 * gets them: in a workspace, each package may have its own version of a provider.
 */
export function mismatchFinder(
  root: string,
): (provider: string, path: string) => string | undefined {
  const versions = new Map<string, unknown>();
  function versionOf(provider: string, from: string): unknown {
    const key = `${provider} ${from}`;
    if (!versions.has(key)) versions.set(key, installedVersion(provider, from));
    return versions.get(key);
  }
  return (provider, path) => {
    const [theirs, ours] = [versionOf(provider, dirname(path)), versionOf(provider, root)];
    if (!theirs || theirs === ours) return undefined;
    const has = ours ? `version ${String(ours)}` : "none";
    return `This file gets ${provider} ${String(theirs)}, and the contract's folder ${has}. Make that version a development dependency of the contract.`;
  };
}
