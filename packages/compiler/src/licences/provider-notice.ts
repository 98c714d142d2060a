import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "@icon-contract/project/decode-text";
import { packageFields } from "@icon-contract/project/find-package";
import { descriptorOf } from "@icon-contract/providers/descriptors";
import { requireInstalled } from "../files/require-installed.js";
import { demandsOf, type Credit } from "./credit.js";
import { declaredLicences, setCredits, type Source } from "./find-credits.js";
import { licenceTerms } from "./licence-terms.js";

/** The text of the licence and notice files that lie directly in a folder. */
export function licenceFiles(folder: string): string {
  return (
    readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isFile() || entry.isSymbolicLink())
      .map(({ name }) => name)
      .filter((name) => /^(licen[cs]e|notice|copying)/i.test(name))
      // An icon set has a `license.svg` too.
      .filter((name) => !/\.(svgz?|png|jpe?g|pdf|docx?|rtf|[cm]?[jt]sx?|map)$/i.test(name))
      .sort()
      .map((name) => decodeText(readFileSync(join(folder, name))).trim())
      .join("\n\n")
  );
}

function creditLines({ set, author, licence, spdx }: Credit): string {
  const demands = demandsOf(spdx);
  const lines = [
    `Set: ${set}`,
    `Author: ${author}`,
    `Licence: ${licence}${demands && `, which ${demands}`}`,
    "Changes: the artwork is redrawn on a square grid, and may be recoloured.",
  ];
  return lines.map((line) => `- ${line.replace(/[\\<[\]`]/g, "\\$&")}`).join("\n");
}

function noticeParts(name: string, folder: string, sources: readonly Source[]): string[] {
  const files = licenceFiles(folder);
  const known = descriptorOf(name)?.credit;
  if (known?.year !== undefined) {
    const { spdx, year, author } = known;
    return [files || `${spdx} License\n\nCopyright (c) ${year} ${author}\n\n${licenceTerms(spdx)}`];
  }
  const credits = known ? [{ ...known, licence: known.spdx }] : setCredits(name, folder, sources);
  if (credits.length > 0) {
    const terms = credits.flatMap(({ spdx }) => licenceTerms(spdx) ?? []);
    return [...credits.map(creditLines), ...terms, files];
  }
  if (files) return [files];
  const terms = declaredLicences(folder).flatMap((spdx) => licenceTerms(spdx) ?? []);
  return ["The package ships no licence file.", ...terms];
}

/** The section of the notices, as Markdown, for `sources` from the installed package `name`. */
export function providerNotice(name: string, root: string, sources: readonly Source[]): string {
  const folder = requireInstalled(name, root);
  const { version, license } = packageFields(folder);
  const licence = typeof license === "string" ? license : "no declared licence";
  const parts = new Set(noticeParts(name, folder, sources).filter(Boolean));
  return `## ${name} ${version} (${licence})\n\n${[...parts].join("\n\n")}\n`;
}
