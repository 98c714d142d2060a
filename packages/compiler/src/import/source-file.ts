import type { Slot } from "../new-artwork/set-drawings.js";
import type { RecordEntry } from "./import-record.js";
import type { NamedFile } from "./name-files.js";

export interface SourceFile extends NamedFile {
  bytes: Buffer;
  hash: string;
  /** What an earlier run made of it, if that icon is still there. */
  earlier?: RecordEntry | undefined;
}

export interface LeftOut {
  file: string;
  reason: string;
  /** The file that got the name, where two wanted it. */
  rival?: string;
}

/** The file for one slot of an icon. */
export interface Choice extends Slot {
  source: SourceFile;
  /** Whether the icon is not drawn by this artwork yet. */
  isNew: boolean;
}
