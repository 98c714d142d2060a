import type { ManifestIcon } from "@icon-contract/contracts/manifest";
import { isDraft, type CompiledIcon } from "../model/contract.js";

type IconFacts = Omit<
  ManifestIcon,
  "formerSince" | "spellings" | "source" | "sizes" | "equivalents"
>;

/** What both `contract.json` and `./catalog` say of an icon. */
export function iconFacts(icon: CompiledIcon): IconFacts {
  const drawn = [icon, ...Object.values(icon.sizes ?? {})];
  return {
    name: icon.name,
    meaning: icon.meaning,
    category: icon.category,
    keywords: icon.keywords,
    since: icon.since,
    mirror: icon.mirror,
    filled: drawn.some(({ filled }) => filled),
    multicolor: drawn.some((it) => it.regular?.drawing.multicolor || it.filled?.drawing.multicolor),
    formerNames: icon.formerNames,
    draft: isDraft(icon) || undefined,
    deprecated: icon.deprecated,
    picture: icon.picture,
  };
}
