import { join, resolve } from "node:path";
import { nameKey } from "@icon-contract/contracts/name-key";
import { gridOf, type Canvas } from "@icon-contract/svg/canvas";
import { readSvgFile } from "../artwork/svg-file.js";
import {
  namesOf,
  type CompiledArtwork,
  type CompiledIcon,
  type Contract,
} from "../model/contract.js";
import type { Variant } from "../model/svg-path.js";
import type { Slot } from "../new-artwork/set-drawings.js";
import { artworkHash, type ImportRecord, type RecordEntry } from "./import-record.js";
import { nameFiles, type NamedFile } from "./name-files.js";
import type { SourceFile } from "./source-file.js";
import { withEarlier } from "./with-earlier.js";

/** The files that want one name, best first. */
export interface FileGroup {
  name: string;
  /** The icon that has the name now. */
  icon: CompiledIcon | undefined;
  files: SourceFile[];
  /** The files that earlier runs took for `regular` and `filled`, which this run may not have. */
  recorded: Partial<Record<Variant, NamedFile>>;
}

export function sameSlot(a: Slot | undefined, b: Slot): boolean {
  return a?.variant === b.variant && a.size === b.size;
}

export function artworkAt(
  icon: CompiledIcon,
  { variant, size }: Slot,
): CompiledArtwork | undefined {
  return (size === undefined ? icon : icon.sizes?.[size])?.[variant];
}

/** The slots of an icon that have a drawing. */
export function slotsOf(icon: CompiledIcon): Slot[] {
  return [undefined, ...Object.keys(icon.sizes ?? {}).map(Number)]
    .flatMap((size) => (["regular", "filled"] as const).map((variant) => ({ variant, size })))
    .filter((slot) => artworkAt(icon, slot));
}

/** The hash of the SVG file that draws a slot of an icon, if one does. */
export function hashOfCopy(root: string, icon: CompiledIcon, slot: Slot): string | undefined {
  const svg = artworkAt(icon, slot)?.svg;
  return svg === undefined ? undefined : artworkHash(readSvgFile(join(root, "icons", svg)));
}

/** Finds an entry's icon by name or, since a renamed draft leaves no former name, by its artwork. */
function iconFinder(
  root: string,
  { icons }: Contract,
  record: ImportRecord,
): (entry: RecordEntry) => CompiledIcon | undefined {
  const own = icons.filter(({ file }) => file);
  const byName = new Map(own.flatMap((icon) => namesOf(icon).map((name) => [name, icon])));
  const recorded = new Set([...record.values()].map(({ name }) => byName.get(name)));
  let byArtwork: Map<string, CompiledIcon> | undefined;
  return ({ name, variant, hash }) => {
    if (byName.has(name)) return byName.get(name);
    byArtwork ??= new Map(
      own
        .filter((icon) => !recorded.has(icon))
        .flatMap((icon) =>
          slotsOf(icon).map((slot) => [slot.variant + hashOfCopy(root, icon, slot), icon]),
        ),
    );
    return byArtwork.get(variant + hash);
  };
}

function recordedFiles(root: string, record: ImportRecord): Map<string, FileGroup["recorded"]> {
  const entries = [...record.values()];
  const byName = new Map<string, FileGroup["recorded"]>();
  for (const [at, file] of nameFiles(
    [...record.keys()].map((key) => resolve(root, key)),
  ).entries()) {
    const entry = entries[at];
    if (!entry || entry.size !== undefined) continue;
    byName.set(entry.name, { ...byName.get(entry.name), [entry.variant]: file });
  }
  return byName;
}

/** Sorts files into icons, and brings the record's names up to date. */
export function groupFiles(
  files: SourceFile[],
  root: string,
  contract: Contract,
  record: ImportRecord,
  canvas: Canvas | undefined,
): FileGroup[] {
  // For an icon of no known size, the file that was made for the size nearest the usual suits best.
  const usual = typeof canvas?.size === "number" ? canvas.size : Math.min(gridOf(canvas), 24);
  const rank = ({ earlier, size = usual }: SourceFile): number =>
    earlier && earlier.size === undefined ? -1 : Math.abs(size - usual);
  const findIcon = iconFinder(root, contract, record);
  for (const [key, entry] of record) {
    const name = findIcon(entry)?.name;
    if (name) record.set(key, { ...entry, name });
    else record.delete(key);
  }
  const known = withEarlier(files, root, record);
  // A new variant of a file joins that file's icon, whatever the icon is called by now.
  const currentNames = new Map(
    known.flatMap(({ name, earlier }) => (earlier ? [[nameKey(name), earlier.name]] : [])),
  );
  const icons = new Map(contract.icons.map((icon) => [nameKey(icon.name), icon]));
  const recorded = recordedFiles(root, record);
  const groups = new Map<string, FileGroup>();
  for (const file of known.sort((a, b) => rank(a) - rank(b))) {
    const name = file.earlier?.name ?? currentNames.get(nameKey(file.name)) ?? file.name;
    const icon = icons.get(nameKey(name));
    const group = groups.get(nameKey(name)) ?? {
      name: icon?.name ?? name,
      icon,
      files: [],
      recorded: recorded.get(icon?.name ?? name) ?? {},
    };
    group.files.push(file);
    groups.set(nameKey(name), group);
  }
  return [...groups.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}
