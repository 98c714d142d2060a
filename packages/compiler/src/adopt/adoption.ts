import type { Position } from "@icon-contract/syntax/locator";

export interface Location extends Position {
  /** From the working directory, with forward slashes. */
  file: string;
}

/** A name that the app uses afterwards. */
export interface AdoptedName {
  name: string;
  /**
   * `existing` drew the picture already, and `near` draws another. `extended` gained a size or
   * a filled drawing. `standard` and `draft` are new, and drawn with the app's picture.
   */
  status: "existing" | "extended" | "near" | "standard" | "draft";
  /** Each as `<module>#<export>`, or as the module whose default export it is. */
  glyphs: string[];
  uses: number;
}

export interface LeftUse extends Location {
  module: string;
  /** Null for a module that is taken as a whole. */
  export: string | null;
  reason: string;
}

/** What `adopt --json` prints. */
export interface Adoption {
  formatVersion: 1;
  dryRun: boolean;
  package: string;
  /** How many files were read. */
  files: number;
  changedFiles: string[];
  /** An import is one specifier, or one distinct member of a namespace, in a file. */
  glyphImports: { found: number; gone: number };
  /**
   * The provider with the most uses. Its plain tags gained nothing but `name`, and the size or
   * variant that the export's name said.
   */
  mainProvider?: { title: string; tags: number; plainTags: number };
  names: AdoptedName[];
  left: LeftUse[];
  /** Files that could not be read, parsed or written. */
  failures: (Location & {
    message: string;
    /** Set where the file system refused. */ code?: string;
  })[];
  /** What was rewritten, and that only a person can judge. */
  remarks: { file: string; line: number; text: string }[];
  /** What the licences of the new artwork ask for, a sentence each. */
  warnings: string[];
  nextSteps: string[];
}
