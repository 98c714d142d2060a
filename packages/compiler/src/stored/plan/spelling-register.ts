import { nameKey } from "@icon-contract/contracts/name-key";
import { namesOf, type CompiledIcon, type Contract } from "../../model/contract.js";
import { isReserved, nameProblem } from "../../model/name-problem.js";
import type { Picture } from "../../pictures/picture-file.js";
import { providerSpellings } from "../../pictures/spellings-of.js";
import type { Snapshot } from "../../snapshot/snapshot.js";

/** What a spelling already stands for. Without an icon, it is reserved or was removed. */
export interface Owner {
  name: string | undefined;
  icon?: CompiledIcon | undefined;
}

/** Who has each name and spelling, while one provider's pictures are being named. */
export class SpellingRegister {
  readonly #prefix: string;
  /** By key, all that is not this provider's spelling of one of its pictures. */
  readonly #others = new Map<string, Owner>();
  /** The names of its pictures, by key. */
  readonly #names = new Map<string, Picture>();
  /** Its exact spellings, including those that are withheld. */
  readonly #spellings = new Map<string, Picture>();
  readonly #spellingKeys = new Set<string>();

  constructor(
    prefix: string,
    pictures: readonly Picture[],
    contract: Contract,
    snapshot: Snapshot,
  ) {
    this.#prefix = prefix;
    const own = new Map(pictures.map((picture) => [picture.name, picture]));
    for (const [name, { spellings = [] }] of Object.entries(snapshot.removedNames)) {
      for (const text of [name, ...spellings]) this.#others.set(nameKey(text), { name: undefined });
    }
    for (const name of Object.keys({ ...snapshot.icons, ...snapshot.formerNames })) {
      this.#others.set(nameKey(name), { name: undefined });
    }
    for (const icon of contract.icons) {
      const picture = own.get(icon.name);
      const owner = { name: icon.name, icon };
      for (const text of [...namesOf(icon), ...(icon.spellings ?? [])]) {
        if (picture) this.#others.delete(nameKey(text));
        else this.#others.set(nameKey(text), owner);
      }
      if (picture) for (const name of namesOf(icon)) this.#names.set(nameKey(name), picture);
    }
    for (const picture of pictures) this.addSpellings(picture);
  }

  /** The picture that the provider has spelt exactly so. */
  pictureOf(spelling: string): Picture | undefined {
    return this.#spellings.get(spelling);
  }

  /** What keeps a spelling from leading to `picture`. */
  rivalOf(spelling: string, picture: Picture): Owner | undefined {
    if (isReserved(spelling)) return { name: undefined };
    const key = nameKey(spelling);
    const named = this.#names.get(key);
    if (!named || named === picture) return this.#others.get(key);
    // Two of a provider's own may differ in case alone. A name that the team gave is no such twin.
    const spellings = providerSpellings(named, this.#prefix);
    const isTwin = named.name !== spelling && spellings.some((it) => nameKey(it) === key);
    return isTwin ? undefined : { name: named.name };
  }

  /** Whether `picture` can have the name. One that is none of its ids must be unlike any spelling. */
  isFree(name: string, picture: Picture): boolean {
    const key = nameKey(name);
    if (nameProblem(name) || this.#others.has(key) || this.#names.has(key)) return false;
    const own = providerSpellings(picture, this.#prefix);
    return own.some((it) => nameKey(it) === key) || !this.#spellingKeys.has(key);
  }

  addName(name: string, picture: Picture): void {
    this.#others.delete(nameKey(name));
    this.#names.set(nameKey(name), picture);
  }

  addSpellings(picture: Picture): void {
    for (const spelling of providerSpellings(picture, this.#prefix)) {
      this.#spellings.set(spelling, picture);
      this.#spellingKeys.add(nameKey(spelling));
    }
  }
}
