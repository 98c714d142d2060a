import type { Contract } from "../model/contract.js";

/** The folders that only some contracts have. */
const OPTIONAL_FOLDERS = ["subsets", "pictures", "translations"];

/**
 * The fields of package.json that lead to a contract's built files, which have the given `paths`.
 * An entry that would match no file is left out, because publint refuses it.
 */
export function packageFields({ runtime }: Contract, paths: string[]): Record<string, unknown> {
  const unused = OPTIONAL_FOLDERS.filter(
    (folder) => !paths.some((path) => path.includes(`/${folder}/`)),
  );
  const entries = Object.entries(Object(runtime.packageFields.exports)).filter(
    ([entry]) => !unused.some((folder) => entry.startsWith(`./${folder}/`)),
  );
  return { ...runtime.packageFields, exports: Object.fromEntries(entries) };
}
