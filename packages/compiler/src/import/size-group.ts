import { join } from "node:path";
import { drawnFor } from "@icon-contract/svg/drawn-for";
import { readSvgFile } from "../artwork/svg-file.js";
import type { Variant } from "../model/svg-path.js";
import type { Choice, SourceFile } from "./source-file.js";
import type { FileGroup } from "./group-files.js";
import { isUsualSize } from "./name-files.js";

export interface SizedGroup {
  /** The size under which a file is listed. There is none in an icon of one size. */
  sizeOf: (file: SourceFile) => number | undefined;
  mainSizes: Partial<Record<Variant, number>>;
}

/** Beside `bell-16.svg`, a plain `bell.svg` is for the size of its box. */
function sizeOfBox(bytes: Uint8Array): number | undefined {
  const height = drawnFor(bytes, "auto")?.height;
  return height !== undefined && isUsualSize(height) ? height : undefined;
}

/** Finds the sizes of an icon's files, once `main` holds the choices for `regular` and `filled`. */
export function sizeGroup(
  { icon, files, recorded }: FileGroup,
  root: string,
  main: readonly Choice[],
): SizedGroup {
  const none = { sizeOf: () => undefined, mainSizes: {} };
  if (!icon?.sizes && files.every(({ size }) => size === undefined)) return none;

  // `Arrowleft.svg` cannot be told from `arrow-left` by a backend, but it is no size of it.
  const spelling = (main[0]?.source ?? files[0])?.name;
  const sizes = new Map(
    files
      .filter(({ name, earlier }) => name === spelling || earlier)
      .map((file) => [file, file.size ?? sizeOfBox(file.bytes)]),
  );
  function mainSize(variant: Variant): number | undefined {
    const chosen = main.find((it) => it.variant === variant);
    if (chosen) return sizes.get(chosen.source);
    const [held, svg] = [recorded[variant], icon?.[variant]?.svg];
    if (!held || svg === undefined) return undefined;
    return held.size ?? sizeOfBox(readSvgFile(join(root, "icons", svg)));
  }

  const mainSizes = { regular: mainSize("regular"), filled: mainSize("filled") };
  const sizesOf = (variant: Variant): Set<number | undefined> =>
    new Set([
      ...(main.some((it) => it.variant === variant) || recorded[variant]
        ? [mainSizes[variant]]
        : []),
      ...[...sizes].flatMap(([file, size]) => (file.variant === variant && size ? size : [])),
    ]);
  const hasSizes = icon?.sizes ?? (sizesOf("regular").size > 1 || sizesOf("filled").size > 1);
  return hasSizes ? { sizeOf: (file) => sizes.get(file), mainSizes } : none;
}
