import type { Canvas } from "@icon-contract/svg/canvas";
import type { Picture } from "../../pictures/picture-file.js";

export type PictureArtwork = Pick<Picture, "regular" | "filled" | "sizes" | "mirror">;

/** One glyph of an installed provider, before it has a name in the contract. */
export interface OfferedGlyph extends Pick<
  Picture,
  "id" | "ids" | "exports" | "listed" | "export" | "props" | "category" | "keywords"
> {
  /** The id of the glyph that this is another weight of. The two are taken together. */
  weightOf?: string | undefined;
  /** Draws it on its set's canvas. Only the glyphs that are taken are drawn. */
  draw(): PictureArtwork;
}

/** All the glyphs of one module of a provider, or of one Iconify set. */
export interface OfferedSet {
  package: string;
  module: string;
  prefix: string;
  canvas: Canvas;
  glyphs: OfferedGlyph[];
  /** Set where the provider has no names in kebab-case, so that nobody can have stored an id. */
  hasMadeUpIds?: boolean;
}
