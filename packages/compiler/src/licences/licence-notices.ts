import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "@icon-contract/project/decode-text";
import { STANDARD_PACKAGE } from "@icon-contract/contracts/find-contracts";
import { packageFields } from "@icon-contract/project/find-package";
import { FLUENT } from "@icon-contract/providers/fluent-export";
import { iconifyCredit, type Credit } from "../artwork/iconify-credit.js";
import { isIconifyPackage } from "../artwork/iconify-set.js";
import type { CompiledIcon, Contract } from "../model/contract.js";
import { requireInstalled } from "../files/require-installed.js";
import type { Standard } from "../standard/read-standard.js";
import { MIT_TERMS } from "./mit-terms.js";

function licenceFiles(folder: string): string {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !entry.isDirectory() && /^(licen[cs]e|notice|copying)/i.test(entry.name))
    .map(({ name }) => decodeText(readFileSync(join(folder, name))).trim())
    .join("\n\n");
}

// Iconify's packages ship no licence file, and describe each set in JSON instead.
function iconifyNotice({ set, author, licence, spdx, demands }: Credit): string {
  const lines = [
    `Set: ${set}`,
    `Author: ${author}`,
    `Licence: ${licence}${demands && `, which ${demands}`}`,
    "Changes: the artwork is redrawn on a square grid, and may be recoloured.",
  ];
  const list = lines.map((line) => `- ${line.replace(/[\\<[\]`]/g, "\\$&")}`).join("\n");
  return spdx === "MIT" ? `${list}\n\n${MIT_TERMS}` : list;
}

function licenceText(folder: string, provider: string, licence: string, glyphs: string[]): string {
  const files = licenceFiles(folder);
  if (isIconifyPackage(provider, folder)) {
    const sets = glyphs.map((glyph) => iconifyNotice(iconifyCredit(provider, folder, glyph)));
    return [...new Set(sets), files].filter(Boolean).join("\n\n");
  }
  if (files) return files;
  if (provider === FLUENT && licence === "MIT") {
    // Fluent's package declares the MIT licence but leaves the text in its repository.
    return `MIT License\n\nCopyright (c) 2020 Microsoft Corporation\n\n${MIT_TERMS}`;
  }
  return "The package ships no licence file.";
}

function providerNotice(provider: string, root: string, glyphs: string[]): string {
  const folder = requireInstalled(provider, root);
  const { version, license } = packageFields(folder);
  const licence = typeof license === "string" ? license : "no declared licence";
  return `## ${provider} ${version} (${licence})\n\n${licenceText(folder, provider, licence, glyphs)}\n`;
}

/** The licence of each provider whose artwork is among `icons`, by package. */
export function collectNotices(
  icons: readonly CompiledIcon[],
  standard: Standard,
  root: string,
): Record<string, string> {
  const artworks = icons.flatMap(({ regular, filled }) => (filled ? [regular, filled] : [regular]));
  const providers = new Set(artworks.flatMap(({ source }) => source?.package ?? []));
  const notices = [...providers].sort().map((provider) => {
    const uses = artworks.filter(({ source }) => source?.package === provider);
    const glyphs = uses.flatMap(({ source, inherited }) =>
      inherited ? [] : (source?.export ?? []),
    );
    // The standard contract and the team may draw from two versions of one provider.
    const sections = new Set([
      uses.some((use) => use.inherited) && standard.notices[provider],
      glyphs.length > 0 && providerNotice(provider, root, glyphs),
    ]);
    return [provider, [...sections].filter(Boolean).join("\n")];
  });
  return Object.fromEntries(notices);
}

export function licenceNotices({ notices, runtime }: Contract): string {
  const intro = `This package contains artwork from these packages, and the run time of ${STANDARD_PACKAGE}. contract.json gives each icon's source.`;
  const own = `## ${STANDARD_PACKAGE}\n\n${runtime.licence.trim()}\n`;
  return [`# Third-party notices\n\n${intro}\n`, ...Object.values(notices), own].join("\n");
}
