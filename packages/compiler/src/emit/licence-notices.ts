import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { z } from "zod";
import { FLUENT } from "../artwork/fluent.js";
import type { Contract } from "../contract.js";
import { ContractError } from "../contract-error.js";

const providerManifest = z.object({
  version: z.string(),
  license: z.string().catch("no declared licence"),
});

function providerFolder(root: string, provider: string): string {
  // Not `require.resolve`: a package's `exports` may hide its package.json.
  const folder = createRequire(join(root, "package.json"))
    .resolve.paths(provider)
    ?.map((modules) => join(modules, provider))
    .find((candidate) => existsSync(join(candidate, "package.json")));
  if (!folder) throw new ContractError(`Cannot find the package ${provider} to read its licence.`);
  return folder;
}

function licenceText(folder: string, provider: string, licence: string): string {
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  if (files.length > 0) {
    return files.map((file) => readFileSync(join(folder, file), "utf8").trim()).join("\n\n");
  }
  if (provider === FLUENT && licence === "MIT") {
    // Fluent's package declares the MIT licence but leaves the text in its repository.
    const terms = readFileSync(new URL("mit-terms.txt", import.meta.url), "utf8").trim();
    return `MIT License\n\nCopyright (c) 2020 Microsoft Corporation\n\n${terms}`;
  }
  return "The package ships no licence file.";
}

/** The licence of each provider whose artwork is in the contract. */
export function licenceNotices({ icons }: Contract, root: string): string {
  const providers = new Set(
    icons.flatMap(({ regular, filled }) =>
      [regular, filled].flatMap((artwork) => artwork?.source?.package ?? []),
    ),
  );
  const sections = [...providers].sort().map((provider) => {
    const folder = providerFolder(root, provider);
    const { version, license } = providerManifest.parse(
      JSON.parse(readFileSync(join(folder, "package.json"), "utf8")),
    );
    return `## ${provider} ${version} (${license})\n\n${licenceText(folder, provider, license)}\n`;
  });
  const intro =
    "This package contains artwork from these packages. contract.json gives each icon's source.";
  return [`# Third-party notices\n\n${intro}\n`, ...sections].join("\n");
}
