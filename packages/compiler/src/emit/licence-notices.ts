import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "@icon-contract/internal/decode-text";
import { STANDARD_PACKAGE } from "@icon-contract/internal/find-contracts";
import { packageFields } from "@icon-contract/internal/find-package";
import { FLUENT } from "@icon-contract/internal/fluent-export";
import type { CompiledIcon, Contract } from "../contract.js";
import { requireInstalled } from "../project/require-installed.js";
import type { Standard } from "../standard/read-standard.js";
import { MIT_TERMS } from "./mit-terms.js";

function licenceText(folder: string, provider: string, licence: string): string {
  const files = readdirSync(folder, { withFileTypes: true }).filter(
    (entry) => !entry.isDirectory() && /^(licen[cs]e|notice|copying)/i.test(entry.name),
  );
  if (files.length > 0) {
    return files
      .map(({ name }) => decodeText(readFileSync(join(folder, name))).trim())
      .join("\n\n");
  }
  if (provider === FLUENT && licence === "MIT") {
    // Fluent's package declares the MIT licence but leaves the text in its repository.
    return `MIT License\n\nCopyright (c) 2020 Microsoft Corporation\n\n${MIT_TERMS}`;
  }
  return "The package ships no licence file.";
}

function providerNotice(provider: string, root: string): string {
  const folder = requireInstalled(provider, root);
  const { version, license } = packageFields(folder);
  const licence = typeof license === "string" ? license : "no declared licence";
  return `## ${provider} ${version} (${licence})\n\n${licenceText(folder, provider, licence)}\n`;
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
    // The standard contract and the team may draw from two versions of one provider.
    const sections = new Set([
      uses.some((use) => use.inherited) && standard.notices[provider],
      uses.some((use) => !use.inherited) && providerNotice(provider, root),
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
