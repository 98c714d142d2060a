import { STANDARD_PACKAGE } from "@icon-contract/contracts/find-contracts";
import { artworkOf } from "../artwork/pick-drawing.js";
import type { CompiledIcon, Contract } from "../model/contract.js";
import type { Standard } from "../standard/read-standard.js";
import { NOTICES_FOLDER, ownNotices } from "./own-notices.js";
import { providerNotice } from "./provider-notice.js";

/** The licence of each provider whose artwork is among `icons`, by package, then those of files. */
export function collectNotices(
  icons: readonly CompiledIcon[],
  parent: Pick<Standard, "notices">,
  root: string,
): Record<string, string> {
  const artworks = icons.flatMap(artworkOf);
  const providers = new Set(artworks.flatMap(({ source }) => source?.package ?? []));
  const notices = new Map<string, string>();
  // A parent and the team may draw from two versions of one provider.
  function add(key: string, section: string | undefined): void {
    const before = notices.get(key);
    if (section && section !== before) notices.set(key, before ? `${before}\n${section}` : section);
  }

  for (const provider of [...providers].sort()) {
    const uses = artworks.filter(({ source }) => source?.package === provider);
    const sources = uses.flatMap(({ source, inherited }) => (inherited ? [] : (source ?? [])));
    if (sources.length < uses.length) add(provider, parent.notices[provider]);
    if (sources.length > 0) add(provider, providerNotice(provider, root, sources));
  }
  // Nothing says which of a parent's files each of its notices covers, so one file brings them all.
  if (artworks.some(({ source, inherited }) => inherited && !source)) {
    for (const [key, section] of Object.entries(parent.notices)) {
      if (key.startsWith(`${NOTICES_FOLDER}/`)) add(key, section);
    }
  }
  for (const [key, section] of Object.entries(ownNotices(root))) add(key, section);
  return Object.fromEntries(notices);
}

export function licenceNotices({ notices, runtime }: Contract): string {
  const intro = `This package contains artwork from these packages, and the run time of ${STANDARD_PACKAGE}. contract.json gives each icon's source.`;
  const own = `## ${STANDARD_PACKAGE}\n\n${runtime.licence.trim()}\n`;
  return [`# Third-party notices\n\n${intro}\n`, ...Object.values(notices), own].join("\n");
}
