import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { dirname, join } from "node:path";

const WRITES = ["writeFileSync", "appendFileSync"];
const CHANGES = [...WRITES, "renameSync", "rmSync", "mkdirSync", "linkSync", "symlinkSync"];

/** Each path under a folder with its content, and `null` for a folder. */
export type Tree = Map<string, string | null>;

export function readTree(folder: string, tree: Tree = new Map()): Tree {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.name === "node_modules") continue;
    if (entry.isDirectory()) readTree(path, tree.set(path, null));
    else tree.set(path, fs.readFileSync(path, "latin1"));
  }
  return tree;
}

export function putTree(folder: string, tree: Tree): void {
  const now = readTree(folder);
  for (const path of now.keys()) {
    if (!tree.has(path)) fs.rmSync(path, { recursive: true, force: true });
  }
  for (const [path, content] of tree) {
    if (now.get(path) === content) continue;
    fs.mkdirSync(content === null ? path : dirname(path), { recursive: true });
    if (content !== null) fs.writeFileSync(path, content, "latin1");
  }
}

/**
 * Runs `work`, and calls `onChange` at each change that it makes to the file system: in the middle
 * of a write, when half of the bytes are out, and just before any other change.
 */
export async function watchingChanges<T>(onChange: () => void, work: () => Promise<T>): Promise<T> {
  const real = Object.fromEntries(CHANGES.map((name) => [name, fs[name]]));
  let isInside = false;
  for (const name of CHANGES) {
    fs[name] = (...args) => {
      if (isInside) return real[name](...args);
      isInside = true;
      try {
        if (!WRITES.includes(name)) return (onChange(), real[name](...args));
        const [file, content, options] = args;
        const bytes = Buffer.from(content);
        const half = bytes.length >> 1;
        real[name](file, bytes.subarray(0, half), options);
        onChange();
        return real.appendFileSync(file, bytes.subarray(half));
      } finally {
        isInside = false;
      }
    };
  }
  syncBuiltinESMExports();
  try {
    return await work();
  } finally {
    Object.assign(fs, real);
    syncBuiltinESMExports();
  }
}
