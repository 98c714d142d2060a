import type { Transaction } from "../files/transaction.js";
import {
  pictureFilePath,
  pictureFileText,
  readPictureSets,
  type Picture,
  type PictureSet,
} from "./picture-file.js";

/** Edits the picture files of the contract at `root`. Nothing is written until `write`. */
export class PictureEditor {
  readonly #places = new Map<string, { set: PictureSet; picture: Picture }>();
  readonly #changed = new Set<PictureSet>();

  constructor(root: string) {
    for (const set of readPictureSets(root)) {
      for (const picture of set.pictures) this.#places.set(picture.name, { set, picture });
    }
  }

  /** Whether the contract's own picture files have the name. An inherited picture is not there. */
  has(name: string): boolean {
    return this.#places.has(name);
  }

  /** The picture keeps its spellings. With `isKept`, the old name becomes a former name. */
  rename(from: string, to: string, isKept = true): void {
    const place = this.#places.get(from);
    if (!place) return;
    const { set, picture } = place;
    picture.name = to;
    picture.formerNames = [
      ...picture.formerNames.filter((it) => it !== to),
      ...(isKept ? [from] : []),
    ];
    this.#places.delete(from);
    this.#places.set(to, place);
    this.#changed.add(set);
  }

  /** A later import of the same provider does not bring it back. */
  remove(name: string): void {
    const place = this.#places.get(name);
    if (!place) return;
    const { set, picture } = place;
    set.pictures = set.pictures.filter((it) => it !== picture);
    set.removed = [...new Set([...set.removed, picture.id])].sort();
    this.#places.delete(name);
    this.#changed.add(set);
  }

  /**
   * Gives the names and spellings of `from` to `into`. That takes two pictures of one file, and
   * the result says whether they were.
   */
  merge(from: string, into: string): boolean {
    const [source, target] = [this.#places.get(from), this.#places.get(into)];
    if (!source || source.set !== target?.set) return false;
    for (const field of ["formerNames", "ids", "exports", "listed", "withheld"] as const) {
      target.picture[field] = [...target.picture[field], ...source.picture[field]];
    }
    target.picture.formerNames.push(from);
    source.set.pictures = source.set.pictures.filter((it) => it !== source.picture);
    this.#places.delete(from);
    this.#changed.add(source.set);
    return true;
  }

  write(transaction: Transaction): void {
    for (const set of this.#changed)
      transaction.write(pictureFilePath(set.id), pictureFileText(set));
  }
}
