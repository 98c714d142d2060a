import { once } from "node:events";
import { relative, sep } from "node:path";
import { setTimeout } from "node:timers/promises";
import { CONFIG_FILE } from "@icon-contract/contracts/find-contracts";
import { watch } from "chokidar";
import { TRANSLATIONS_FOLDER } from "../compile/read-translations.js";
import { isExpected } from "../messages/contract-error.js";
import { consultedFiles } from "../modules/inputs.js";
import type { Progress } from "../messages/progress.js";
import { PICTURES_FOLDER } from "../pictures/picture-file.js";
import { SNAPSHOT_FILE } from "../snapshot/snapshot.js";
import { buildContract, type Build } from "./build-contract.js";

export interface WatchOptions {
  signal: AbortSignal;
  onBuild: (build: Build) => void;
  /** Bad input, after which the last good files stay and watching goes on. */
  onFault: (error: unknown) => void;
  progress?: Progress | undefined;
}

// Editors save in several steps, and chokidar drops a change that follows another within 50 ms.
const QUIET_MS = 80;

const SOURCES = [
  "",
  "icons",
  PICTURES_FOLDER,
  TRANSLATIONS_FOLDER,
  CONFIG_FILE,
  "package.json",
  SNAPSHOT_FILE,
];

/** Builds now and after each change to the contract's source, until `signal` aborts. */
export async function watchContract(root: string, options: WatchOptions): Promise<void> {
  const { signal, onBuild, onFault, progress } = options;
  // Definitions may read files from anywhere, such as a folder of brand artwork.
  const elsewhere = new Set<string>();
  const isSource = (path: string): boolean =>
    SOURCES.includes(relative(root, path).split(sep)[0] ?? "");
  const sources = watch(root, { ignoreInitial: true, ignored: (path) => !isSource(path) });
  const others = watch([], { ignoreInitial: true });

  let isStale = true;
  let wake = (): void => {};
  for (const watcher of [sources, others]) {
    watcher.on("error", onFault).on("all", () => {
      isStale = true;
      wake();
    });
  }
  signal.addEventListener("abort", () => wake());

  try {
    await once(sources, "ready");
    while (!signal.aborted) {
      if (!isStale) {
        await new Promise<void>((resolve) => (wake = resolve));
        await setTimeout(QUIET_MS);
        continue;
      }
      isStale = false;
      try {
        onBuild(await buildContract(root, progress));
      } catch (error) {
        if (!isExpected(error)) throw error;
        onFault(error);
      }
      for (const file of consultedFiles()) {
        if (!isSource(file) && !elsewhere.has(file)) others.add(file);
        elsewhere.add(file);
      }
    }
  } finally {
    await Promise.all([sources.close(), others.close()]);
  }
}
