import { readFileSync, statSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { decodeText } from "@icon-contract/project/decode-text";
import { enclosingContract } from "@icon-contract/contracts/find-contracts";
import { findFiles } from "@icon-contract/project/find-files";
import { factsOf, type Fact } from "./project-facts.js";

const SURVEYED_FILE = /\.([cm]?[jt]sx?|p?css|s[ac]ss|less)$/;
// Bundles and other output, where no .gitignore says so.
const BUILT_FILE = /\.min\.\w+$|(^|\/)(dist|\.next|coverage)\//;

/** What a project's files say of icons, which rewriting one file could break. */
export class Survey {
  readonly #byKind = new Map<Fact["kind"], Fact[]>();

  constructor(facts: Iterable<Fact>) {
    for (const fact of facts) {
      const list = this.#byKind.get(fact.kind) ?? [];
      list.push(fact);
      this.#byKind.set(fact.kind, list);
    }
  }

  static ofFile(file: string, text: string): Survey {
    return new Survey(factsOf(file, text));
  }

  facts<Kind extends Fact["kind"]>(kind: Kind): (Fact & { kind: Kind })[] {
    return (this.#byKind.get(kind) ?? []).filter(
      (it): it is Fact & { kind: Kind } => it.kind === kind,
    );
  }
}

function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.ctimeMs} ${stats.size}` : "";
  } catch {
    return "";
  }
}

function readFacts(path: string, file: string): Fact[] {
  let text: string;
  try {
    text = decodeText(readFileSync(path));
  } catch {
    // A file that cannot be read styles nothing, and whoever rewrites it reports it.
    return [];
  }
  return factsOf(file, text);
}

/** Reads the code and stylesheets under `folders`, and later only those that have changed. */
export class Surveyor {
  readonly #folders: readonly string[];
  readonly #root: string;
  /** The stamps of all that decides which files there are: folders, and their `.gitignore` files. */
  #listing: [path: string, stamp: string][] | undefined;
  #paths: string[] = [];
  #files = new Map<string, { stamp: string; facts: Fact[] }>();
  #survey: Survey | undefined;

  /** Paths are shown from `root`. */
  constructor(folders: readonly string[], root: string) {
    this.#folders = folders;
    this.#root = root;
  }

  /** What the files say at this moment. */
  survey(): Survey {
    if (!this.#listing?.every(([path, stamp]) => stampOf(path) === stamp)) this.#list();
    for (const path of this.#paths) {
      const stamp = stampOf(path);
      if (this.#files.get(path)?.stamp === stamp) continue;
      this.#files.set(path, { stamp, facts: readFacts(path, this.#shown(path)) });
      this.#survey = undefined;
    }
    this.#survey ??= new Survey(this.#paths.flatMap((it) => this.#files.get(it)?.facts ?? []));
    return this.#survey;
  }

  #shown(path: string): string {
    return relative(this.#root, path).replaceAll(sep, "/");
  }

  #list(): void {
    const listing: [string, string][] = [];
    const enter = (folder: string): void => {
      const ignores = join(folder, ".gitignore");
      listing.push([folder, stampOf(folder)]);
      if (stampOf(ignores)) listing.push([ignores, stampOf(ignores)]);
    };
    const found = findFiles(this.#folders, this.#root, () => {}, SURVEYED_FILE, enter);
    const folders = [...new Set(found.map((path) => dirname(path)))];
    const outside = new Set(folders.filter((folder) => !enclosingContract(folder)));
    this.#paths = found.filter(
      (it) => outside.has(dirname(it)) && !BUILT_FILE.test(this.#shown(it)),
    );
    this.#listing = listing;
    this.#survey = undefined;
  }
}
