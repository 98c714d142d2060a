/** What a new definition needs in order to draw. */
export interface NewArtwork {
  /** An import declaration. */
  imports?: string;
  /** Expressions for the definition's properties. */
  regular: string;
  filled?: string;
  /** Whether the provider flips the glyph in right-to-left text. */
  mirror?: boolean;
  /** Files to write, by path from the package's root. */
  files?: [path: string, content: Uint8Array][];
}
