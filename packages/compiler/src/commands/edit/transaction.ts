import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { format, resolveConfig } from "prettier";
import { ContractError, messageOf } from "../../contract-error.js";
import { listFiles } from "../../release/list-files.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Changes to files, by path from the package's root, that can all be taken back. */
export class Transaction {
  readonly #root: string;
  readonly #undo: (() => void)[] = [];

  constructor(root: string) {
    this.#root = root;
  }

  /** Remembers a file or a folder that something else is about to change. */
  track(path: string): void {
    const target = join(this.#root, path);
    if (!existsSync(dirname(target))) return this.track(dirname(path));
    const saved = new Map(
      listFiles(this.#root, path).map((file) => [file, readFileSync(join(this.#root, file))]),
    );
    this.#undo.push(() => {
      // A file is written over rather than replaced, which keeps its mode and any link to it.
      if (!saved.has(path)) rmSync(target, { recursive: true, force: true });
      for (const [file, content] of saved) this.#put(file, content);
    });
  }

  write(path: string, content: string | Uint8Array): void {
    this.track(path);
    this.#put(path, content);
  }

  async writeFormatted(path: string, text: string): Promise<void> {
    const filepath = join(this.#root, path);
    const options = await resolveConfig(filepath, { editorconfig: true });
    this.write(path, await format(text, { ...options, filepath }));
  }

  remove(path: string): void {
    this.track(path);
    rmSync(join(this.#root, path));
  }

  rollBack(): void {
    for (const undo of this.#undo.toReversed()) undo();
  }

  #put(path: string, content: string | Uint8Array): void {
    const file = join(this.#root, path);
    // Whatever stopped a write, such as a read-only file, would stop its undoing too.
    if (existsSync(file) && readFileSync(file).equals(Buffer.from(content))) return;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}

/** Runs `work`, and restores the tree if it throws or the user interrupts it. */
export async function transact<T>(
  root: string,
  work: (transaction: Transaction) => Promise<T>,
): Promise<T> {
  const transaction = new Transaction(root);
  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort(new Error("Interrupted."));
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    // A signal that came during synchronous work is delivered on a later turn of the event loop.
    const result = await work(transaction).finally(() => setImmediate());
    interruption.signal.throwIfAborted();
    return result;
  } catch (error) {
    transaction.rollBack();
    const cause: unknown = interruption.signal.reason ?? error;
    throw new ContractError(`${messageOf(cause)}\nNothing was changed.`, { cause });
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}
