import { licensesData } from "@iconify/utils/lib/misc/licenses";
import { packageFields } from "@icon-contract/project/find-package";
import { z } from "zod";
import { iconifyFiles, readIconifyFile } from "./iconify-set.js";

/** Who made a set, and on what terms. Each field is one line of plain text. */
export interface Credit {
  set: string;
  author: string;
  licence: string;
  spdx: string;
  /** What the licence asks for beyond a notice, to follow "it". Empty if nothing. */
  demands: string;
}

const line = z
  .string()
  .transform((text) => text.replace(/[\s\p{Cc}\p{Cf}]+/gu, " ").trim())
  .catch("");
const linked = z
  .object({ name: line, title: line, spdx: line, url: line })
  .catch({ name: "", title: "", spdx: "", url: "" });
const infoSchema = z.object({ name: line, author: linked, license: linked });

// Iconify counts this one as free, but changed artwork has to stay under it.
const KEEPS_LICENCE = ["MPL-2.0"];

function demandsOf(spdx: string): string {
  const terms = Object.hasOwn(licensesData, spdx) ? licensesData[spdx] : undefined;
  if (!terms) return "may ask for more than a notice";
  const demands = [
    terms.attribution && "asks for credit where the artwork is used",
    (terms.sameLicense ?? KEEPS_LICENCE.includes(spdx)) &&
      "asks that work made from the artwork keeps the same licence",
    !terms.commercial && "forbids commercial use",
  ];
  return new Intl.ListFormat("en-GB").format(demands.filter((it) => it !== false));
}

/** The credit for the set of `glyph`, in the Iconify package `name` that is installed in `folder`. */
export function iconifyCredit(name: string, folder: string, glyph: string): Credit {
  const json = Object(readIconifyFile(iconifyFiles(name, folder, glyph).info));
  const { name: set, author, license } = infoSchema.parse(Object(json.info ?? json));
  const spdx = license.spdx || line.parse(packageFields(folder).license);
  const withUrl = (text: string, url: string): string => (url ? `${text} (${url})` : text);
  return {
    set: set || name,
    author: withUrl(author.name || "not named", author.url),
    licence: withUrl(license.title || spdx || "not declared", license.url),
    spdx,
    demands: demandsOf(spdx),
  };
}
