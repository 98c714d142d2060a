import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { z } from "zod";
import { line, withUrl, type Credit } from "./credit.js";

const sets = z
  .array(z.object({ id: line, name: line, projectUrl: line, license: line, licenseUrl: line }))
  .catch([]);

/** The identifier of a licence that is written in words, such as "Apache License Version 2.0". */
function spdxOf(title: string): string {
  const words = title
    .split(" ")
    .filter((word) => !/^(licen[cs]e|version|sil|universal)$/i.test(word));
  return words.join("-");
}

/** The credit for the set `id`, from the module in which a package of many sets lists them. */
export function manifestCredit(file: string, id: string): Credit | undefined {
  if (!existsSync(file)) return undefined;
  const listed = sets.parse(Object(createRequire(file)(file)).IconsManifest);
  const set = listed.find((it) => it.id === id);
  return (
    set && {
      set: set.name,
      author: withUrl("its authors", set.projectUrl),
      licence: withUrl(set.license, set.licenseUrl),
      spdx: spdxOf(set.license),
    }
  );
}
