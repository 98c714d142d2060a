import { mkdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { setImmediate } from "node:timers/promises";
import { ContractError, isExpected, messageOf } from "../messages/contract-error.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

function readIfAny(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch (error) {
    if (Object(error).code === "ENOENT") return undefined;
    // Node's message for a folder in the place of a file does not say which.
    throw new ContractError(`Cannot write ${file}: ${messageOf(error)}`, { cause: error });
  }
}

function restore(file: string, content: Uint8Array): void {
  // Whatever stopped a write, such as a read-only file, would stop its undoing too.
  if (readIfAny(file)?.equals(content)) return;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}

/** Changes to files, by absolute path or from the contract's folder, that can all be taken back. */
export class Transaction {
  readonly #root: string;
  readonly #signal: AbortSignal;
  readonly #undo: (() => void)[] = [];

  constructor(root: string, signal: AbortSignal) {
    this.#root = root;
    this.#signal = signal;
  }

  /** Writes a file only if it differs, since a dev server may be watching. Gives whether it did. */
  write(path: string, content: string | Uint8Array): boolean {
    this.#signal.throwIfAborted();
    const file = resolve(this.#root, path);
    const bytes = Buffer.from(content);
    const before = readIfAny(file);
    if (before?.equals(bytes)) return false;

    const created = before ? undefined : mkdirSync(dirname(file), { recursive: true });
    this.#undo.push(() =>
      before ? restore(file, before) : rmSync(created ?? file, { recursive: true, force: true }),
    );
    // Written over rather than replaced, which keeps the file's mode and any link to it.
    writeFileSync(file, bytes);
    return true;
  }

  /** Writes a file as the project's Prettier settings would leave it. */
  async writeFormatted(path: string, text: string): Promise<void> {
    const { formatFile } = await import("../edit/format-file.js");
    this.write(path, await formatFile(resolve(this.#root, path), text));
  }

  /** Gives whether there was such a file. */
  remove(path: string): boolean {
    const file = resolve(this.#root, path);
    const before = readIfAny(file);
    if (!before) return false;
    this.#undo.push(() => restore(file, before));
    rmSync(file);
    return true;
  }

  /** Removes the folder of a removed file, if that was its last. Undoing the removal restores it. */
  prune(path: string): void {
    try {
      rmdirSync(dirname(resolve(this.#root, path)));
    } catch {
      // It holds other files.
    }
  }

  rollBack(): void {
    for (const undo of this.#undo.toReversed()) undo();
  }
}

/** Runs `work`, and restores the tree if it throws or the user interrupts it. */
export async function transact<T>(
  root: string,
  work: (transaction: Transaction) => Promise<T>,
): Promise<T> {
  const interruption = new AbortController();
  const transaction = new Transaction(root, interruption.signal);
  const interrupt = (): void => interruption.abort(new ContractError("Interrupted."));
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    // A signal that came during synchronous work is delivered on a later turn of the event loop.
    const result = await work(transaction).finally(() => setImmediate());
    interruption.signal.throwIfAborted();
    return result;
  } catch (error) {
    transaction.rollBack();
    const cause: unknown = interruption.signal.reason ?? error;
    if (!isExpected(cause)) throw cause;
    throw new ContractError(`${messageOf(cause)}\nNothing was changed.`, { cause });
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}
