import { packageFields } from "@icon-contract/project/find-package";
import { z } from "zod";
import { iconifyFiles, readIconifyFile } from "../artwork/iconify-set.js";
import { line, withUrl, type Credit } from "./credit.js";

const linked = z
  .object({ name: line, title: line, spdx: line, url: line })
  .catch({ name: "", title: "", spdx: "", url: "" });
const infoSchema = z.object({ name: line, author: linked, license: linked });

/** The credit for the set of `glyph`, in the Iconify package `name` that is installed in `folder`. */
export function iconifyCredit(name: string, folder: string, glyph: string): Credit {
  const json = Object(readIconifyFile(iconifyFiles(name, folder, glyph).info));
  const { name: set, author, license } = infoSchema.parse(Object(json.info ?? json));
  const spdx = license.spdx || line.parse(packageFields(folder).license);
  return {
    set: set || name,
    author: withUrl(author.name || "not named", author.url),
    licence: withUrl(license.title || spdx || "not declared", license.url),
    spdx,
  };
}
