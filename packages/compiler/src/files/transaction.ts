import {
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  type Stats,
} from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { setImmediate } from "node:timers/promises";
import { ContractError, isExpected, messageOf } from "../messages/contract-error.js";
import { heldLock, withLock, type Lock } from "./lock.js";
import { findTarget, replaceTarget } from "./replace-file.js";
import { hashBytes, removeIfEmpty, undo, type Step } from "./undo.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

// Node's messages often do not say which file, or name a temporary one.
function changing<T>(file: string, change: () => T): T {
  try {
    return change();
  } catch (cause) {
    if (!isExpected(cause)) throw cause;
    throw new ContractError(`Cannot write ${file}: ${messageOf(cause)}`, { cause });
  }
}

function readExisting(file: string, stats: Stats): Buffer {
  // Reading a pipe would wait for ever.
  if (!stats.isFile() && !stats.isDirectory()) throw new ContractError("it is not a regular file");
  return readFileSync(file);
}

/** Changes to files, by absolute path or from the contract's folder, that can all be taken back. */
export class Transaction {
  readonly #root: string;
  readonly #signal: AbortSignal;
  readonly #lock: Lock;
  readonly #steps: Step[] = [];
  readonly #knownFolders = new Set<string>();

  constructor(root: string, signal: AbortSignal, lock: Lock) {
    this.#root = root;
    this.#signal = signal;
    this.#lock = lock;
  }

  #fromRoot(path: string): string {
    return relative(this.#root, path).replaceAll(sep, "/");
  }

  #record(step: Step): void {
    this.#lock.record(step);
    this.#steps.push(step);
  }

  #ensureFolder(folder: string): void {
    if (this.#knownFolders.has(folder)) return;
    if (!existsSync(folder)) {
      this.#ensureFolder(dirname(folder));
      this.#record({ newFolder: this.#fromRoot(folder) });
      mkdirSync(folder);
    }
    this.#knownFolders.add(folder);
  }

  /** Writes a file only if it differs, since a dev server may be watching. Gives whether it did. */
  write(path: string, content: string | Uint8Array): boolean {
    this.#signal.throwIfAborted();
    const named = resolve(this.#root, path);
    return changing(named, () => {
      const target = findTarget(named);
      const { file, stats } = target;
      const bytes = Buffer.from(content);
      const old = stats && readExisting(file, stats);
      if (old?.equals(bytes)) return false;

      this.#ensureFolder(dirname(file));
      const before = stats && old && { base64: old.toString("base64"), mode: stats.mode };
      this.#record({ file: this.#fromRoot(file), before, after: hashBytes(bytes) });
      replaceTarget(target, bytes);
      return true;
    });
  }

  /** Writes a file as the project's Prettier settings would leave it. */
  async writeFormatted(path: string, text: string): Promise<void> {
    const { formatFile } = await import("./format-file.js");
    this.write(path, await formatFile(resolve(this.#root, path), text));
  }

  /** Gives whether there was such a file. Of a link, only the link goes. */
  remove(path: string): boolean {
    const file = resolve(this.#root, path);
    return changing(file, () => {
      const stats = lstatSync(file, { throwIfNoEntry: false });
      if (!stats) return false;
      if (stats.isSymbolicLink()) {
        this.#record({ removedLink: this.#fromRoot(file), to: readlinkSync(file) });
      } else {
        const before = { base64: readExisting(file, stats).toString("base64"), mode: stats.mode };
        this.#record({ file: this.#fromRoot(file), before });
      }
      rmSync(file);
      return true;
    });
  }

  /** Removes the folder of a removed file, if that was its last. Undoing the removal restores it. */
  prune(path: string): void {
    const folder = dirname(resolve(this.#root, path));
    removeIfEmpty(folder);
    this.#knownFolders.delete(folder);
  }

  /** The files that have been written or removed so far. */
  changedFiles(): string[] {
    const paths = this.#steps.flatMap((step) =>
      "file" in step ? resolve(this.#root, step.file) : [],
    );
    return [...new Set(paths)];
  }

  /** Gives what to tell the user of the tree's state. */
  rollBack(): string {
    try {
      const edited = undo(this.#root, this.#steps).map((path) => resolve(this.#root, path));
      if (edited.length === 0) return "Nothing was changed.";
      return `The change was undone, except in files that were edited meanwhile: ${edited.join(", ")}`;
    } catch (error) {
      this.#lock.abandon();
      return `Undoing the change failed too: ${messageOf(error)}\nEvery file is whole, and the next command will undo the rest.`;
    }
  }
}

/**
 * Runs `work`, and restores the tree if it throws or the user interrupts it. If the process is
 * killed, the next command does that. It takes the lock on `root`, unless the caller has it.
 */
export async function transact<T>(
  root: string,
  work: (transaction: Transaction) => Promise<T>,
): Promise<T> {
  const lock = heldLock(root);
  if (!lock) return withLock(root, "edit", () => transact(root, work));

  const interruption = new AbortController();
  const transaction = new Transaction(root, interruption.signal, lock);
  const interrupt = (): void => interruption.abort(new ContractError("Interrupted."));
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    // A signal that came during synchronous work is delivered on a later turn of the event loop.
    const result = await work(transaction).finally(() => setImmediate());
    interruption.signal.throwIfAborted();
    return result;
  } catch (error) {
    const state = transaction.rollBack();
    const cause: unknown = interruption.signal.reason ?? error;
    if (!isExpected(cause)) throw cause;
    throw new ContractError(`${messageOf(cause)}\n${state}`, { cause });
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}
