import type { Contract, ContractIcon } from "@icon-contract/contracts/parse-contract";
import type { Canvas } from "@icon-contract/svg/canvas";
import { descriptorOf, entryOf, glyphOf, PROVIDERS } from "./descriptors.js";
import { kebabCase } from "./kebab-case.js";
import type { Glyph, Variant } from "./provider.js";

/** A name and variant that can stand in for a provider's glyph. */
export interface Replacement {
  name: string;
  variant: Variant;
  /** `scaled` is the provider's drawing of the same glyph for another size. */
  likeness: "same" | "scaled" | "near";
  hasFilled: boolean;
  /** Whether it has drawings for particular sizes. */
  hasSizes?: boolean;
  mirrors: boolean;
  /** The width of its lines in the provider's units, if the definition changed that. */
  strokeWidth?: number;
  /** The canvas of its contract. */
  canvas?: Canvas | undefined;
}

export interface GlyphMatches {
  /** Icons drawn from this very glyph, best first. */
  same: Replacement[];
  /** Icons with the same meaning and another picture. */
  near: Replacement[];
}

interface Drawn {
  icon: ContractIcon;
  variant: Variant;
  /** The size that it is listed under, unless it is the drawing for any size. */
  size: number | undefined;
  glyph: Glyph;
  props: Readonly<Record<string, unknown>>;
}

interface Index {
  /** By the glyph's id at any size. */
  drawn: Map<string, Drawn[]>;
  /** By how `equivalents` spell the glyph. */
  meant: Map<string, ContractIcon[]>;
}

const indexes = new WeakMap<Contract, Index>();

function drawnKey({ provider, id, scalableId }: Glyph): string {
  return `${provider.title} ${scalableId ?? id}`;
}

function append<Value>(map: Map<string, Value[]>, key: string, value: Value): void {
  map.set(key, [...(map.get(key) ?? []), value]);
}

function indexOf(contract: Contract): Index {
  const cached = indexes.get(contract);
  if (cached) return cached;
  const index: Index = { drawn: new Map(), meant: new Map() };
  for (const icon of contract.icons.values()) {
    for (const [size, sources] of [[undefined, icon] as const, ...icon.sizes]) {
      for (const variant of ["regular", "filled"] as const) {
        const source = sources[variant];
        for (const name of source?.exports ?? []) {
          const glyph = source && glyphOf(source, name, source.props);
          if (!glyph) continue;
          append(index.drawn, drawnKey(glyph), { icon, variant, size, glyph, props: source.props });
          append(index.meant, `${glyph.provider.title} ${glyph.spellings.at(-1)}`, icon);
        }
      }
    }
  }
  for (const icon of contract.icons.values()) {
    for (const [provider, spellings] of icon.equivalents) {
      const title = descriptorOf(provider)?.title;
      for (const spelling of spellings) append(index.meant, `${title} ${spelling}`, icon);
    }
  }
  indexes.set(contract, index);
  return index;
}

/** Whether the definition's props leave the glyph as it is, but for what a tag can undo. */
function isPlain({ glyph, props }: Drawn): boolean {
  const { drawingProp } = glyph.provider;
  return Object.keys(props).every(
    (name) => name === drawingProp?.name || /^(size|strokeWidth|stroke)$/.test(name),
  );
}

/** Whether `<Icon>` takes this very drawing, at the size that a use of the glyph asks for. */
function isExact({ icon, size, glyph: { id } }: Drawn, glyph: Glyph): boolean {
  return id === glyph.id && size === (icon.sizes.size > 0 ? glyph.drawnFor : undefined);
}

/** The icons that the contract lists for a glyph's meaning, whatever they draw. */
function iconsMeaning(contract: Contract, glyph: Glyph): ContractIcon[] {
  const { meant } = indexOf(contract);
  const lists = glyph.spellings.map((spelling) => meant.get(`${glyph.provider.title} ${spelling}`));
  return [...new Set(lists.find(Boolean))];
}

/**
 * The names with a glyph's meaning. No definition lists equivalents of some providers, whose glyphs
 * go by their words: Heroicons' `TrashIcon` means what Lucide's `Trash` does.
 */
export function namesMeaning(contract: Contract, glyph: Glyph): string[] {
  const { synonyms } = glyph.provider;
  if (glyph.isLogo && synonyms) return [];
  const listed = iconsMeaning(contract, glyph).map(({ name }) => name);
  if (listed.length > 0 || !synonyms) return listed;
  const words = entryOf(synonyms, glyph.stem) ?? glyph.stem;
  const [found = []] = PROVIDERS.flatMap(({ title }) =>
    [words, `Icon${words}`].map((spelling) => indexOf(contract).meant.get(`${title} ${spelling}`)),
  ).filter(Boolean);
  return [...new Set([kebabCase(words), ...found.map(({ name }) => name)])].filter((name) =>
    contract.icons.has(name),
  );
}

export function nearReplacement(icon: ContractIcon, { variant }: Glyph): Replacement {
  const { name, hasFilled, mirrors } = icon;
  return { name, variant: hasFilled ? variant : "regular", likeness: "near", hasFilled, mirrors };
}

/** The contract's icons for one glyph of a provider. */
export function matchGlyph(contract: Contract, glyph: Glyph | undefined): GlyphMatches {
  if (!glyph) return { same: [], near: [] };
  const drawn = glyph.isFont ? [] : (indexOf(contract).drawn.get(drawnKey(glyph)) ?? []);
  const rank = (entry: Drawn): number =>
    (isExact(entry, glyph) ? 0 : entry.glyph.scalableId ? 4 : 2) +
    (entry.variant === glyph.variant ? 0 : 1);
  const { canvas } = contract;
  const same = drawn
    .filter((entry) => isPlain(entry) && (entry.size === undefined || isExact(entry, glyph)))
    .sort((a, b) => rank(a) - rank(b))
    .map((entry): Replacement => {
      const { icon, variant, props } = entry;
      const { name, hasFilled, mirrors } = icon;
      const strokeWidth = Number(props.strokeWidth ?? props.stroke) || undefined;
      const likeness = isExact(entry, glyph) ? "same" : "scaled";
      const hasSizes = icon.sizes.size > 0;
      return { name, variant, likeness, hasFilled, hasSizes, mirrors, strokeWidth, canvas };
    })
    .filter(
      (it, at, all) => all.findIndex((b) => b.name === it.name && b.variant === it.variant) === at,
    );
  const near = same.length > 0 ? [] : iconsMeaning(contract, glyph);
  return { same, near: near.map((icon) => ({ ...nearReplacement(icon, glyph), canvas })) };
}
