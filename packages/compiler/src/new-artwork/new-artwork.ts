import type { ArtworkCode } from "../definitions/definition-source.js";

/** What a new definition needs in order to draw. */
export interface NewArtwork extends ArtworkCode {
  regular: string;
  /** Present where the import may not type-check, with what to try if it does not. */
  typeAdvice?: string[];
  /** Whether the provider flips the glyph in right-to-left text. */
  mirror?: boolean;
  /** Files to write, by path from the package's root. */
  files?: [path: string, content: Uint8Array][];
}
