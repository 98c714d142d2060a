import { quoted } from "@icon-contract/project/printable";
import { descriptorOf, PROVIDERS } from "@icon-contract/providers/descriptors";
import { isIconifyPackage } from "../../artwork/iconify-set.js";
import { requireInstalled } from "../../files/require-installed.js";
import { ContractError } from "../../messages/contract-error.js";
import { componentSet } from "./component-set.js";
import { iconifySet } from "./iconify-set.js";
import { SPECIFIER } from "./is-importable.js";
import type { OfferedSet } from "./offered-set.js";

/** The glyphs of a provider's module or an Iconify set, as the contract at `root` can import it. */
export function offerSet(specifier: string, root: string): OfferedSet {
  const [, name = "", path = "", set = ""] = SPECIFIER.exec(specifier) ?? [];
  if (!name) throw new ContractError(`${quoted(specifier)} is not the name of a package.`);
  const folder = requireInstalled(name, root);
  const provider = descriptorOf(name);
  if (provider && !set)
    return componentSet({ package: name, path: name + path }, provider, root, folder);
  if (!path && isIconifyPackage(name, folder)) return iconifySet(name, set, root, folder);
  const known = PROVIDERS.map(({ packages }) => packages[0]).join(", ");
  throw new ContractError(
    `${specifier} is no Iconify set, and none of the providers that can be imported: ${known}. Look for its set under @iconify-json/, or import a folder of its SVG files.`,
  );
}
