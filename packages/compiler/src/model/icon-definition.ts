import type { ElementType } from "react";
import type { ColorMode } from "@icon-contract/svg/color-mode";

/** A React icon component, alone or with the props to render it with. */
export type ComponentArtwork =
  | ElementType
  | {
      component: ElementType;
      props: Readonly<Record<string, string | number | boolean>>;
    };

/** An SVG file, by its path from the `icons` folder. */
export interface FileArtwork {
  svg: string;
}

/** A glyph of an installed Iconify set, such as `@iconify-json/mdi#rocket`. */
export interface IconifyArtwork {
  iconify: string;
}

export type Artwork = ComponentArtwork | FileArtwork | IconifyArtwork;

/** The drawings that were made for one size. */
export interface SizedDrawings {
  regular?: Artwork;
  filled?: Artwork;
}

/**
 * One name of the contract. The file's name is the icon's name.
 *
 * A definition with `regular`, `meaning` and `category` stands alone. Any other overrides the
 * standard name of its file, and takes from it what it leaves out.
 *
 * @example
 * // icons/delete.ts
 * export default {
 *   regular: DeleteRegular,
 *   filled: DeleteFilled,
 *   meaning: "Remove an item for good or move it to the bin.",
 *   category: "actions",
 *   keywords: ["trash", "bin", "discard"],
 *   since: "1.0.0",
 * } satisfies IconDefinition;
 */
export interface IconDefinition {
  regular?: Artwork;
  /**
   * Left out where there is no filled drawing; `variant="filled"` then draws the regular one. An
   * override of `regular` does not take the standard filled drawing, which would not match it.
   */
  filled?: Artwork;
  /**
   * Drawings for particular sizes, by pixels. Where `size` is known in pixels, `<Icon>` takes the
   * largest that is not larger, else the smallest. Otherwise it takes `regular` and `filled`.
   */
  sizes?: Readonly<Record<number, SizedDrawings>>;
  /**
   * Whether this file's artwork keeps its colours (`original`) or follows the text (`current`).
   * By default (`auto`), art in one colour follows the text and other art keeps its colours.
   */
  colors?: ColorMode;
  /**
   * Keeps the paths of component artwork apart, where they would be merged to save bytes. Lines
   * then overlap as the provider's do when they are filled or translucent.
   */
  keepPaths?: boolean;
  /** One sentence that says when to use the icon. `null` makes the name a draft. */
  meaning?: string | null;
  /** A standard category, or one from `icon-contract.config.ts`. */
  category?: string;
  /** What people type when they look for this meaning. */
  keywords?: readonly string[];
  /** The contract version that introduced this name. Left out, it comes from the snapshot. */
  since?: string;
  /** The standard name to take the rest from, where that is not the file's name. */
  standard?: string;
  /** Whether the drawing flips in right-to-left text. */
  mirror?: boolean;
  /** Why the name should no longer be used. It still draws, but tools advise against it. */
  deprecated?: string;
  /** Released names that now stand for this one. */
  formerNames?: readonly string[];
  /**
   * Other glyphs with the same meaning, by package, for the ESLint plugin to suggest.
   * Fluent glyphs are written without size and style (`BinRecycle`), others as exported.
   */
  equivalents?: Readonly<Record<string, readonly string[]>>;
}
