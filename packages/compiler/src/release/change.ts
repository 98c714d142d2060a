/** One difference from the last release. `check --json` prints these, so they are plain data. */
export type Change =
  | { kind: "added"; name: string; standsFor?: string }
  | { kind: "renamed"; name: string; to: string }
  | { kind: "redrawn"; name: string; parts: string[] }
  | { kind: "reassigned"; name: string; from: string; to: string }
  | { kind: "removed"; name: string; stoodFor?: string }
  | { kind: "deprecated"; name: string; reason: string }
  /** Its meaning, category, keywords, equivalents or reason for deprecation. */
  | { kind: "described"; name: string }
  | { kind: "spellings-added"; name: string; spellings: string[] }
  /** Stored spellings of `name` that no longer parse to it. */
  | { kind: "spellings-lost"; name: string; spellings: string[] }
  | { kind: "subset-grown"; subset: string; names: string[] }
  | { kind: "subset-shrunk"; subset: string; names: string[] }
  | { kind: "translated"; locale: string }
  | { kind: "locale-added"; locale: string }
  | { kind: "locale-removed"; locale: string }
  | { kind: "emulation"; from?: string; to?: string }
  | { kind: "canvas" };
