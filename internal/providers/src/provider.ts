import type { TagEditor } from "../../codemod/src/tag-editor.js";
import type { PropValue } from "../../codemod/src/target.js";

export type Variant = "regular" | "filled";

/** What a definition imports and renders to get a drawing. */
export interface GlyphOrigin {
  module: string;
  /** `default` for a module's default export. */
  exportName: string;
  props?: Readonly<Record<string, string>>;
  /** A module with this glyph alone, which loads sooner where the installed version has it. */
  ownModule?: string | undefined;
}

/** One drawing of a provider. */
export interface Glyph {
  provider: Provider;
  /** The same for each spelling and import path of the drawing. */
  id: string;
  /** The same for the outline and the solid drawing that pair up as variants. */
  family: string;
  variant: Variant;
  /** The provider's words for it, in Pascal case, without prefix, size or style. */
  stem: string;
  /** What tells it from others of its stem, should a name need that: `mini`, `bold`, `24`. */
  qualifier?: string;
  /** How a definition's `equivalents` may spell it, best first. */
  spellings: readonly string[];
  /** Its size without props: pixels, or `auto` if CSS decides. Absent for `1em`. */
  size?: number | "auto";
  /** For a drawing of lines: the side of its viewBox, and the lines' default width there. */
  stroke?: { grid: number; width: number };
  /** The id of the provider's own drawing of it for use at any size, if that is another. */
  scalableId?: string;
  /** Set where the component is no `<svg>`, so that `<Icon>` can only come near it. */
  isFont?: boolean;
  /** The other half of its family, where a name should hold both even if an app uses one. */
  twin?: GlyphOrigin;
  origin: GlyphOrigin;
}

/** All that the rules, the audit and `adopt` know of one icon provider. */
export interface Provider {
  title: string;
  /** `equivalents` are listed under the first. */
  packages: readonly [string, ...string[]];
  /** The drawing that an export of the module at `path` gives, unless the export is no glyph. */
  glyph(
    path: string,
    exportName: string,
    props?: Readonly<Record<string, unknown>>,
  ): Glyph | undefined;
  /** A prop whose value chooses among the drawings of one export. */
  drawingProp?: { name: string; values: readonly string[]; filled: string };
  /** Turns a tag's props into those of `<Icon>`. */
  translate(tag: TagEditor, glyph: Glyph): void;
  /** What `iconComponent` needs to take this provider's props, besides size and stroke. */
  componentDefaults?: Readonly<Record<string, PropValue>>;
  /** Finds a prop that `iconComponent` does not take, in the text of a tag. */
  unknownToComponent?: RegExp;
  /** A component of another package that gives the provider's icons their size and styles. */
  wrapper?: { module: string; barrel: string; exportName: string };
  /** What stands in for each of its types. */
  types: Readonly<Record<string, "component" | "props" | "wrapper">>;
  /** Whether its `stroke` prop is a width, which those types then have to take. */
  hasNumericStroke?: boolean;
  /** Advice for exports that are neither glyph nor type. */
  helpers?: Readonly<Record<string, string>>;
  /** The export that sets defaults for every icon below it. */
  context?: string;
  /** Finds a selector for a class or attribute that only the provider's own `<svg>` has. */
  selector?: RegExp;
  /** Whether it flips some glyphs in right-to-left text by itself. */
  mirrors?: boolean;
  /** Whether `eslint --fix` lets its `1em` icons sit level with the text. `adopt` never does. */
  isLevelledByFix?: boolean;
  /** An attribute of its `<svg>` that is kept where `mention` finds its value in the project. */
  marker?: { attribute: string; mention: RegExp; value(glyph: Glyph): string };
  /** For a provider that no definition lists: its words for things that others call otherwise. */
  synonyms?: Readonly<Record<string, string>>;
}

/** The name of what is imported. A default export goes by its file: `trash-2.js` is `Trash2`. */
export function importedName(path: string, exportName: string): string {
  if (exportName !== "default") return exportName;
  const file = path.slice(path.lastIndexOf("/") + 1).replace(/(\.es)?\.[cm]?js$/, "");
  return file.includes("-") || path.includes("/icons/")
    ? file.replace(/(?:^|-)(\w)/g, (_, initial: string) => initial.toUpperCase())
    : file;
}

/** Whether a name can be a component's. Glyph names reach definitions and shell commands. */
export function isGlyphName(name: string): boolean {
  return /^[A-Z][A-Za-z0-9]*$/.test(name);
}
