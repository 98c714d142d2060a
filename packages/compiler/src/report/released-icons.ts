import type { Drawing } from "@icon-contract/svg/drawing";
import type { Contract } from "../model/contract.js";
import { drawingsOf, type IconDrawings } from "../model/drawings.js";
import { readReleasedPictures, type ReleasedIcon } from "../snapshot/released-pictures.js";
import { appearanceOf, drawingHash, type Snapshot } from "../snapshot/snapshot.js";
import { drawingsInHistory } from "./drawings-in-history.js";

/** What the last release recorded of each name. An earlier compiler recorded nothing. */
export function recordedIcons(root: string, snapshot: Snapshot): ReadonlyMap<string, ReleasedIcon> {
  const recorded = readReleasedPictures(root);
  const isCurrent = recorded?.contractVersion === snapshot.contractVersion;
  return new Map(isCurrent ? Object.entries(recorded.icons) : []);
}

export interface PictureSearch {
  /** Released names whose pictures are wanted. */
  names: readonly string[];
  /** Icons that may still have a released drawing: the contract's and its parent's. */
  candidates: Contract["icons"];
}

/**
 * The drawings that the last release had for these names, where they can be found. Wherever one
 * comes from, it has the hash that the snapshot has, so the report never shows a wrong "before".
 */
export async function releasedDrawings(
  root: string,
  snapshot: Snapshot,
  { names, candidates }: PictureSearch,
): Promise<Map<string, IconDrawings>> {
  const recorded = recordedIcons(root, snapshot);
  const byHash = new Map<string, Drawing>();
  const sizesByHash = new Map<string, IconDrawings["sizes"]>();
  function offer(drawings: readonly (Drawing | undefined)[]): void {
    for (const drawing of drawings) if (drawing) byHash.set(drawingHash(drawing), drawing);
  }
  for (const icon of candidates) {
    offer([icon.regular.drawing, icon.filled?.drawing]);
    if (icon.sizes)
      sizesByHash.set(JSON.stringify(appearanceOf(icon).sizes), drawingsOf(icon).sizes);
  }
  offer(names.flatMap((name) => [recorded.get(name)?.regular, recorded.get(name)?.filled]));

  function find(name: string): IconDrawings | undefined {
    const hashes = snapshot.icons[name];
    const [regular, filled] = [hashes?.regular, hashes?.filled].map((hash) =>
      byHash.get(hash ?? ""),
    );
    const sizes = recorded.get(name)?.sizes ?? sizesByHash.get(JSON.stringify(hashes?.sizes));
    const isWhole = regular && (filled || !hashes?.filled) && (sizes || !hashes?.sizes);
    return isWhole ? { regular, filled, sizes } : undefined;
  }

  const missing = names.filter((name) => !find(name));
  if (missing.length > 0) offer(await drawingsInHistory(root, missing, snapshot));
  return new Map(
    names.flatMap((name) => {
      const drawings = find(name);
      return drawings ? [[name, drawings]] : [];
    }),
  );
}
