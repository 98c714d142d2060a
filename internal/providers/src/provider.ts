import type { Canvas } from "@icon-contract/svg/canvas";

export type Variant = "regular" | "filled";

/** What a definition imports and renders to get a drawing. */
export interface GlyphOrigin {
  module: string;
  /** `default` for a module's default export. */
  exportName: string;
  props?: Readonly<Record<string, string | number>>;
  /** A module with this glyph alone, which loads sooner where the installed version has it. */
  ownModule?: string | undefined;
}

/** What the name of an export says of its drawing. */
export interface GlyphFacts {
  /** The same for each spelling and import path of the drawing. */
  id: string;
  /** The same for the drawings of one name: outline and solid, at every size. */
  family: string;
  variant: Variant;
  /** The provider's words for it, in Pascal case, without prefix, size or style. */
  stem: string;
  /** What tells it from others of its stem, should a name need that: `bold`. Never a size. */
  qualifier?: string | undefined;
  /** How a definition's `equivalents` may spell it, best first. */
  spellings: readonly string[];
  /** The `<svg>` that it is drawn in, where that is not the provider's usual one. */
  canvas?: Canvas | undefined;
  /** Set where its viewBox may be another than that canvas's. */
  hasOwnBox?: boolean | undefined;
  /** The size in pixels that it was drawn for, where its family has a drawing per size. */
  drawnFor?: number | undefined;
  /** The id of the provider's own drawing of it for use at any size, if that is another. */
  scalableId?: string | undefined;
  /** Set where the component is no `<svg>`, so that `<Icon>` can only come near it. */
  isFont?: boolean;
  /** A company's mark, whose words are no meaning. */
  isLogo?: boolean;
  /** The other half of its family, where a name should hold both even if an app uses one. */
  twin?: GlyphOrigin | undefined;
  origin: GlyphOrigin;
}

/** One drawing of a provider. */
export interface Glyph extends GlyphFacts {
  provider: Provider;
  canvas: Canvas;
  /** Its size without props: pixels, or `auto` if CSS decides. Absent for `1em`. */
  size: number | "auto" | undefined;
  /** For a drawing of lines: the side of its viewBox, and the lines' default width there. */
  stroke: { grid: number; width: number } | undefined;
}

/** What a provider does with a prop, in the terms of `<Icon>`. */
export type PropRule =
  /** It has no effect, and would have one on `<Icon>`. */
  | "ignored"
  /** `<Icon>` has nothing that does the same. */
  | "unsupported"
  /** It sets an inline style, which the `style` prop overrides. */
  | { style: string }
  | {
      /** The prop that does the same. Where both are given, that one wins, unless this `wins`. */
      prop: string;
      wins?: boolean;
      /** The values that are spelled otherwise. `null` is the same as no prop. */
      values?: Readonly<Record<string, string | number | null>>;
    };

export type PropRules = Readonly<Record<string, PropRule>>;

/**
 * How a provider's components behave. The codemod applies this to the tags that it can see, and
 * `iconComponent` applies it at run time to the rest.
 */
export interface ComponentTraits {
  /** Whether they are plain functions, which code may call, and not objects from `forwardRef`. */
  isFunction?: boolean;
  /** Where children are drawn, as seen from the glyph. Left out, they are ignored. */
  children?: "before" | "after" | undefined;
  props: PropRules;
  /** The rules that differ for solid glyphs. */
  solidProps?: PropRules;
}

/** A function that makes one component of two glyphs, and shows one of them at a time. */
export interface Bundler {
  exportName: string;
  /** The prop that shows the first glyph in place of the second. */
  prop: string;
  /** With `-regular` or `-filled` after it, the class that each half has. */
  className: string;
  /** The exports that hold those classes, with their values. */
  constants: Readonly<Record<string, string>>;
  /** Finds an import of a library's component that colours the halves by those classes. */
  painter: RegExp;
}

/** A component of another package that gives the provider's icons their size and styles. */
export interface Wrapper {
  module: string;
  barrel: string;
  exportName: string;
  /** The props that only the wrapper can take. */
  ownProps: readonly string[];
  /** The prop that it turns into a child, which `<Icon>` would not draw. */
  titleProp: string;
  /** The nearest props of `<Icon>`, which spare a tag the wrapper where its picture changes anyway. */
  roughProps: PropRules;
}

/** How a provider's module names its glyphs, for `import <package>`. */
export interface Naming {
  /** What Iconify calls the set, where it has it. */
  prefix: string;
  /** What every export has round its words. */
  affixes?: RegExp;
  /** What tells the module's glyphs from those of the provider's other modules. */
  idSuffix?: string | undefined;
  /** Files of the package that list its names in kebab-case, aliases included. */
  idFiles?: string[];
  /** What stands before a name in Pascal case to make its export. */
  exportPrefix?: string;
  /** The modules to choose among, for a package whose root has no glyphs. */
  modules?: string;
  hasMadeUpIds?: boolean;
}

/** A module for each family of glyphs, which loads much sooner than the package's root entry. */
export interface Families {
  /** The path that they lie under. Each is named after the first words of its glyphs. */
  folder: string;
  /** The export that a spelling in `equivalents` stands for, in the style of another export. */
  exportLike(spelling: string, exportName: string): string;
}

/** All that the rules, the audit and `adopt` know of one icon provider. */
export interface Provider {
  title: string;
  /** `equivalents` are listed under the first. */
  packages: readonly [string, ...string[]];
  /** Its usual `<svg>`. */
  canvas: Canvas;
  /** Reads the name of an export of the module at `path`, unless the export is no glyph. */
  glyph(
    path: string,
    exportName: string,
    props?: Readonly<Record<string, unknown>>,
  ): GlyphFacts | undefined;
  /** `path` is the part of a module after the package's name and its slash. */
  naming?(path: string): Naming;
  families?: Families;
  component: ComponentTraits;
  /** How its components behaved up to each major version, oldest first. */
  older?: readonly { upTo: number; component: ComponentTraits }[];
  /** A prop whose value chooses among the drawings of one export. */
  drawingProp?: { name: string; values: readonly string[]; filled: string };
  /** The sizes that one export may hold drawings for, where its `size` prop chooses among them. */
  drawnSizes?: readonly number[];
  /** Whether its components ignore all that `iconComponent` ignores with `fixed`. */
  isFixed?: boolean;
  /** Whether each shape names its fill, which a class on the `<svg>` then cannot change. */
  hasOwnFill?: boolean;
  /** Whether its component copies the fill of the `<svg>` to each shape. */
  copiesFill?: boolean;
  /** For artwork whose terms the package does not ship. */
  credit?: { set: string; author: string; spdx: string; year?: number };
  /** The module of its package that lists the licence of each set. */
  setManifest?: string;
  bundler?: Bundler;
  wrapper?: Wrapper;
  /** What stands in for each of its types. */
  types: Readonly<Record<string, "component" | "props" | "wrapper">>;
  /** Whether its `stroke` prop is a width, which those types then have to take. */
  hasNumericStroke?: boolean;
  /** Advice for exports that are neither glyph nor type. */
  helpers?: Readonly<Record<string, string>>;
  /** The export that sets defaults for every icon below it. */
  context?: string;
  /** Finds the classes of its `<svg>` in selectors. The first group is the class. */
  selector?: RegExp;
  /** The context under which it flips some glyphs for right-to-left text, and the value for that. */
  direction?: { exportName: string; ownModule: string; value: object };
  /** Whether `eslint --fix` lets its `1em` icons sit level with the text. `adopt` never does. */
  isLevelledByFix?: boolean;
  /** An attribute of its `<svg>` that is kept where the first group of `mention` is its `key`. */
  marker?: { attribute: string; mention: RegExp; key(glyph: Glyph): string; value?: string };
  /** For a provider that no definition lists: its words for things that others call otherwise. */
  synonyms?: Readonly<Record<string, string>>;
}

export const ICON_SUFFIX = /(?<=.)Icon$/;

export const LOOKS_UP_BY_NAME =
  "It looks icons up by name. Run `adopt --stored all`, or `--stored <file>` with an export of the stored values.";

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
