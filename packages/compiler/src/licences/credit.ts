import { licensesData } from "@iconify/utils/lib/misc/licenses";
import { z } from "zod";

/** Who made a set, and on what terms. Each field is one line of plain text. */
export interface Credit {
  set: string;
  author: string;
  licence: string;
  spdx: string;
}

/** What a package says of itself, as one line that is safe to print. */
export const line = z
  .string()
  .transform((text) => text.replace(/[\s\p{Cc}\p{Cf}]+/gu, " ").trim())
  .catch("");

export function withUrl(text: string, url: string): string {
  return url ? `${text} (${url})` : text;
}

// Iconify counts this one as free, but changed artwork has to stay under it.
const KEEPS_LICENCE = ["MPL-2.0"];

export function isKnownLicence(spdx: string): boolean {
  return Object.hasOwn(licensesData, spdx);
}

/** What a licence asks for beyond a notice, to follow "it". Empty if nothing. */
export function demandsOf(spdx: string): string {
  const terms = isKnownLicence(spdx) ? licensesData[spdx] : undefined;
  if (!terms) return "may ask for more than a notice";
  const demands = [
    terms.attribution && "asks for credit where the artwork is used",
    (terms.sameLicense ?? KEEPS_LICENCE.includes(spdx)) &&
      "asks that work made from the artwork keeps the same licence",
    !terms.commercial && "forbids commercial use",
  ];
  return new Intl.ListFormat("en-GB").format(demands.filter((it) => it !== false));
}
