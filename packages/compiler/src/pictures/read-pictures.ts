import type { Canvas } from "@icon-contract/svg/canvas";
import { fitDrawing } from "@icon-contract/svg/fit-drawing";
import type { ArtworkSource, CompiledIcon, LookUpTables } from "../model/contract.js";
import { mapValues, readPictureSets, type Picture, type PictureSet } from "./picture-file.js";
import { spellingsOf } from "./spellings-of.js";

/** Where a picture is listed if its provider has no categories. */
export const PICTURE_CATEGORY = "pictures";

export interface Pictures {
  /** Their `since` is empty: it follows from the snapshot. */
  icons: CompiledIcon[];
  /** The categories that they are in. */
  categories: string[];
  /** The licence of each package, as it was when the pictures were imported. */
  notices: Record<string, string>;
  /** By the entry under `./pictures/`. */
  lookUps: Record<string, LookUpTables>;
}

function sourceOf(picture: Picture, set: PictureSet): ArtworkSource {
  const [first = picture.id, ...identical] = picture.exports;
  return {
    package: set.package,
    export: picture.export ?? first,
    ...(set.module.startsWith(`${set.package}/`) && { module: set.module }),
    ...(picture.props && { props: picture.props }),
    ...(!picture.props && identical.length > 0 && { identical }),
  };
}

function iconOf(picture: Picture, set: PictureSet, canvas: Canvas | undefined): CompiledIcon {
  const source = sourceOf(picture, set);
  return {
    name: picture.name,
    regular: { drawing: fitDrawing(picture.regular, set.canvas, canvas), source, inherited: true },
    filled: picture.filled && {
      drawing: fitDrawing(picture.filled, set.canvas, canvas),
      // Only Phosphor has both drawings in one export.
      source: { ...source, props: { weight: "fill" } },
      inherited: true,
    },
    sizes:
      picture.sizes &&
      mapValues(picture.sizes, (drawing, size) => ({
        regular: {
          drawing: fitDrawing(drawing, set.canvas, canvas),
          source: { ...source, props: { size: Number(size) } },
          inherited: true,
        },
      })),
    meaning: "",
    category: picture.category ?? PICTURE_CATEGORY,
    keywords: picture.keywords,
    since: "",
    mirror: picture.mirror ?? false,
    formerNames: picture.formerNames,
    equivalents: {},
    picture: set.package,
    spellings: spellingsOf(picture, set.prefix),
  };
}

function tablesOf({ prefix, pictures }: PictureSet): LookUpTables {
  const table = (keysOf: (picture: Picture) => string[]): Record<string, string> =>
    Object.fromEntries(pictures.flatMap((it) => keysOf(it).map((key) => [key, it.name])));
  return {
    prefix,
    exportNames: table(({ exports, props }) => (props ? [] : exports)),
    listedNames: table(({ listed }) => listed),
    idNames: table(({ ids }) => ids),
  };
}

export function compilePictures(sets: readonly PictureSet[], canvas: Canvas | undefined): Pictures {
  const icons = sets.flatMap((set) => set.pictures.map((picture) => iconOf(picture, set, canvas)));
  const notices = new Map<string, Set<string>>();
  for (const set of sets.filter(({ pictures }) => pictures.length > 0)) {
    notices.set(set.package, (notices.get(set.package) ?? new Set<string>()).add(set.notice));
  }
  return {
    icons,
    categories: [...new Set(icons.map(({ category }) => category))].sort(),
    notices: Object.fromEntries([...notices].map(([from, texts]) => [from, [...texts].join("\n")])),
    lookUps: Object.fromEntries(sets.map((set) => [set.id, tablesOf(set)])),
  };
}

/** The picture names of the contract at `root`, on its canvas. No provider has to be installed. */
export function readPictures(root: string, canvas: Canvas | undefined): Pictures {
  return compilePictures(readPictureSets(root), canvas);
}
