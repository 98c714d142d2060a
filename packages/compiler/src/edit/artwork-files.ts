import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { artworkOf } from "../artwork/pick-drawing.js";
import type { Transaction } from "../files/transaction.js";
import type { CompiledIcon } from "../model/contract.js";
import { svgPath } from "../model/svg-path.js";

/** The SVG files that an icon is drawn from, by their paths from the icons folder. */
export function svgFilesOf(icon: CompiledIcon): string[] {
  const paths = artworkOf(icon).flatMap(({ svg, inherited }) =>
    svg && !inherited ? posix.normalize(svg) : [],
  );
  return [...new Set(paths)];
}

/** Deletes the files in the icons folder that only the icons `gone` use, and gives their paths. */
export function deleteArtwork(
  gone: readonly CompiledIcon[],
  icons: readonly CompiledIcon[],
  transaction: Transaction,
): string[] {
  const needed = new Set(icons.filter((icon) => !gone.includes(icon)).flatMap(svgFilesOf));
  return gone
    .flatMap(svgFilesOf)
    .filter((path) => !needed.has(path) && !path.startsWith("../") && !posix.isAbsolute(path))
    .map((path) => `icons/${path}`)
    .filter((path) => transaction.remove(path));
}

/** What the files of an icon called `from` are called once it is `to`, where they are named after it. */
export function renamedSvgPath(path: string, from: string, to: string): string | undefined {
  const size = /^svg\/(\d+)\//.exec(path)?.[1];
  const variant = (["regular", "filled"] as const).find((it) => svgPath(from, it, size) === path);
  return variant && svgPath(to, variant, size);
}

/** Makes those of the moves that overwrite no file, all at once, and gives them. */
export function moveArtwork(
  root: string,
  wanted: ReadonlyMap<string, string>,
  transaction: Transaction,
): Map<string, string> {
  const sources = new Map([...wanted].map(([from, to]) => [to, from]));
  const moves = new Map([...wanted].filter(([from, to]) => sources.get(to) === from));
  const isBlocked = (to: string): boolean => !moves.has(to) && existsSync(join(root, "icons", to));
  // A file that stays blocks in turn the one that wanted its place.
  for (let size = -1; size !== moves.size;) {
    size = moves.size;
    for (const [from, to] of moves) if (isBlocked(to)) moves.delete(from);
  }

  const contents = [...moves].map(([from, to]) => ({
    to,
    bytes: readFileSync(join(root, "icons", from)),
  }));
  for (const from of moves.keys()) transaction.remove(`icons/${from}`);
  for (const { to, bytes } of contents) transaction.write(`icons/${to}`, bytes);
  return moves;
}
