import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import { findPackage, packageFields } from "@icon-contract/project/find-package";

/** Something that a definition read: a file by its path from the icons folder, or a package's module. */
export interface Input {
  path: string;
  package?: string;
  /** Changes when the input does. */
  stamp: string;
}

// An SVG file is refused long before this size, and hashing it would mean reading it.
const MAX_HASHED_BYTES = 20_000_000;

export function hashOf(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("base64url").slice(0, 22);
}

function sizeAndTime(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats ? `${stats.size} ${stats.mtimeMs}` : "missing";
}

const consulted = new Set<string>();

/** Every file that a definition has read in this process, even if it then failed to compile. */
export function consultedFiles(): ReadonlySet<string> {
  return consulted;
}

function fileStamp(file: string): string {
  consulted.add(file);
  const stats = statSync(file, { throwIfNoEntry: false });
  const isSmall = stats?.isFile() && stats.size < MAX_HASHED_BYTES;
  return isSmall ? hashOf(readFileSync(file)) : sizeAndTime(file);
}

function packageStamp(name: string, file: string, folder: string): string {
  const installed = findPackage(name, folder);
  return `${installed} ${installed && packageFields(installed).version} ${sizeAndTime(file)}`;
}

/** The stamp that an input has now. */
export function currentStamp(input: Input, folder: string): string {
  const file = resolve(folder, input.path);
  return input.package ? packageStamp(input.package, file, folder) : fileStamp(file);
}

// Node keeps a module for good, so a watcher goes on drawing from the version that it first loaded.
const stampsWhenLoaded = new Map<string, string>();

/** What one definition has read, so that it is compiled again only when any of that changes. */
export class Inputs {
  readonly list: Input[] = [];
  /** False once it has read something whose changes no stamp would show. */
  complete = true;
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = folder;
  }

  addFile(file: string): void {
    this.list.push({ path: relative(this.#folder, file), stamp: fileStamp(file) });
  }

  addPackage(name: string, file: string, isLoaded: boolean): void {
    // A linked package changes without a new version, and a built-in module can read anything.
    if (!file.split(sep).includes("node_modules")) this.complete = false;
    let stamp = isLoaded ? stampsWhenLoaded.get(file) : undefined;
    if (!stamp) stampsWhenLoaded.set(file, (stamp = packageStamp(name, file, this.#folder)));
    this.list.push({ path: relative(this.#folder, file), package: name, stamp });
  }
}
