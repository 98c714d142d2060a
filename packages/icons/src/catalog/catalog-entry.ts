import type { IconName } from "../../icon-names.generated.js";
import type { IconCategory } from "./icon-categories.js";

/** What someone choosing an icon needs to know about a name. */
export interface CatalogEntry {
  readonly name: IconName;
  /** Empty for a draft, and for a picture name that was given none. */
  readonly meaning: string;
  readonly category: IconCategory;
  readonly keywords: readonly string[];
  /** The contract version that introduced the name. */
  readonly since: string;
  /** Whether the drawing flips in right-to-left text. */
  readonly mirror: boolean;
  /** Whether there is a filled drawing. */
  readonly filled: boolean;
  /** Whether the drawing has colours of its own, and so ignores `tone`. */
  readonly multicolor: boolean;
  /** Deprecated names that still stand for this one. */
  readonly formerNames: readonly string[];
  /** Present while nobody has written the meaning. A release has no drafts. */
  readonly draft?: true;
  /** Why the name should no longer be used. It still draws. */
  readonly deprecated?: string;
  /** The package that a picture name was imported from. */
  readonly picture?: string;
  /** That package's other names for the picture, which `parseIconName` reads too. */
  readonly spellings?: readonly string[];
  /** The sizes, in pixels, that have drawings of their own. */
  readonly sizes?: readonly number[];
}
