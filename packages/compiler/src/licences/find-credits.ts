import { join } from "node:path";
import { packageFields } from "@icon-contract/project/find-package";
import { descriptorOf } from "@icon-contract/providers/descriptors";
import { isIconifyPackage } from "../artwork/iconify-set.js";
import { requireInstalled } from "../files/require-installed.js";
import type { ArtworkSource } from "../model/contract.js";
import { demandsOf, isKnownLicence, line, type Credit } from "./credit.js";
import { iconifyCredit } from "./iconify-credit.js";
import { manifestCredit } from "./manifest-credit.js";

export type Source = Pick<ArtworkSource, "package" | "export" | "module">;

/** The licences in a package's `license`, which may be "(CC-BY-4.0 AND MIT)". */
export function declaredLicences(folder: string): string[] {
  const declared = line.parse(packageFields(folder).license);
  // Where there is a choice, the first will do.
  const [first = ""] = declared.split(" OR ");
  return first.split(/[() ]+/).filter(isKnownLicence);
}

/** The sets that one package's `sources` come from, where it has terms for each. */
export function setCredits(name: string, folder: string, sources: readonly Source[]): Credit[] {
  // One source stands for its set, of which a contract may hold thousands of glyphs.
  const oneEach = (setOf: (source: Source) => string): [string, Source][] => [
    ...new Map(sources.map((source) => [setOf(source), source])),
  ];
  if (isIconifyPackage(name, folder)) {
    const prefixed = oneEach((source) => source.export.replace(/:?[^:]*$/, ""));
    return prefixed.map(([, source]) => iconifyCredit(name, folder, source.export));
  }
  const manifest = descriptorOf(name)?.setManifest;
  if (!manifest) return [];
  return oneEach(({ module = "" }) => module.slice(name.length).split("/")[1] ?? "").flatMap(
    ([id]) => manifestCredit(join(folder, manifest), id) ?? [],
  );
}

function packageCredits(name: string, folder: string): Credit[] {
  const { author } = packageFields(folder);
  const by = line.parse(Object(author).name ?? author) || "its authors";
  return declaredLicences(folder).map((spdx) => ({ set: name, author: by, licence: spdx, spdx }));
}

/**
 * A sentence for each set whose licence asks for more than the package's notices give. Each is to
 * follow what is drawn from the set, as in `"launch" comes from …`.
 */
export function licenceWarnings(root: string, sources: readonly Source[]): string[] {
  const warnings = [...new Set(sources.map((source) => source.package))].flatMap((name) => {
    const folder = requireInstalled(name, root);
    const own = sources.filter((source) => source.package === name);
    const sets = setCredits(name, folder, own);
    return (sets.length > 0 ? sets : packageCredits(name, folder))
      .filter(({ spdx }) => demandsOf(spdx))
      .map(
        ({ set, author, licence, spdx }) =>
          `comes from ${set}, by ${author}. Its licence, ${licence}, ${demandsOf(spdx)}. The package's notices may not be enough: read the licence before you ship.`,
      );
  });
  return [...new Set(warnings)];
}
