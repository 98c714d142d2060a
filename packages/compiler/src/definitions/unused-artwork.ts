import { existsSync, readdirSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { artworkOf } from "../artwork/pick-drawing.js";
import type { Contract } from "../model/contract.js";

/** The SVG files under `icons/svg` that no definition draws, by path from the contract's folder. */
export function unusedArtwork(root: string, { icons }: Pick<Contract, "icons">): string[] {
  const folder = resolve(root, "icons/svg");
  if (!existsSync(folder)) return [];
  // A definition may spell a path in other case on macOS and Windows, and still draw the file.
  const key = (file: string): string => file.normalize().toLowerCase();
  const used = new Set(
    icons.flatMap(artworkOf).flatMap(({ svg }) => (svg ? key(resolve(root, "icons", svg)) : [])),
  );
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((path) => join(folder, path))
    .filter((file) => /[\\/][^.\\/][^\\/]*\.svg$/i.test(file) && !used.has(key(file)))
    .map((file) => relative(root, file).replaceAll(sep, "/"))
    .sort();
}
