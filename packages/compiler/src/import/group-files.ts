import { join } from "node:path";
import { nameKey } from "@icon-contract/contracts/name-key";
import { readSvgFile } from "../artwork/svg-file.js";
import { namesOf, type CompiledIcon, type Contract } from "../model/contract.js";
import type { Variant } from "../model/svg-path.js";
import { artworkHash, type ImportRecord, type RecordEntry } from "./import-record.js";
import type { NamedFile } from "./name-files.js";
import { withEarlier } from "./with-earlier.js";

export interface SourceFile extends NamedFile {
  bytes: Buffer;
  hash: string;
  /** What an earlier run made of it, if that icon is still there. */
  earlier?: RecordEntry | undefined;
}

/** The files that want one name, best first. */
export interface FileGroup {
  name: string;
  /** The icon that has the name now. */
  icon: CompiledIcon | undefined;
  files: SourceFile[];
}

/** The hash of the SVG file that draws a variant of an icon, if one does. */
export function hashOfCopy(root: string, icon: CompiledIcon, variant: Variant): string | undefined {
  const svg = icon[variant]?.svg;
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
          (["regular", "filled"] as const).map((it) => [it + hashOfCopy(root, icon, it), icon]),
        ),
    );
    return byArtwork.get(variant + hash);
  };
}

// Icons are drawn on a grid of 20, so the file that was made for the nearest size suits best.
const rank = ({ earlier, size = 20 }: SourceFile): number => (earlier ? -1 : Math.abs(size - 20));

/** Sorts files into icons, and brings the record's names up to date. */
export function groupFiles(
  files: SourceFile[],
  root: string,
  contract: Contract,
  record: ImportRecord,
): FileGroup[] {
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
  const groups = new Map<string, FileGroup>();
  for (const file of known.sort((a, b) => rank(a) - rank(b))) {
    const name = file.earlier?.name ?? currentNames.get(nameKey(file.name)) ?? file.name;
    const icon = icons.get(nameKey(name));
    const group = groups.get(nameKey(name)) ?? { name: icon?.name ?? name, icon, files: [] };
    group.files.push(file);
    groups.set(nameKey(name), group);
  }
  return [...groups.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}
