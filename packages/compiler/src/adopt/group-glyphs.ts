import type { Glyph, Variant } from "@icon-contract/providers/provider";
import type { LoadedGlyph } from "./load-glyph.js";

/** One or two drawings that an app shows in one place, and how often. */
export interface WantedPicture {
  resting: LoadedGlyph;
  active?: LoadedGlyph | undefined;
  uses: number;
}

export type Variants = Partial<Record<Variant, LoadedGlyph>>;

/** The drawings of one name. */
export interface GlyphGroup {
  /** By the size that they were drawn for. `undefined` is any size. */
  slots: Map<number | undefined, Variants>;
  /** Each glyph that the name stands for, with the variant that draws it. */
  members: Map<LoadedGlyph, Variant>;
  uses: number;
  /** Set for two drawings that only the app pairs up. */
  isMixed?: boolean;
  /** The name, if the contract has it already. */
  existing?: string;
}

export function familyOf({ provider, family }: Glyph): string {
  return `${provider.title} ${family}`;
}

export function newGroup(): GlyphGroup {
  return { slots: new Map(), members: new Map(), uses: 0 };
}

/** Makes a glyph the drawing of one variant and size. */
export function put(
  group: GlyphGroup,
  loaded: LoadedGlyph,
  variant: Variant,
  size = loaded.glyph.drawnFor,
): GlyphGroup {
  group.slots.set(size, { [variant]: loaded, ...group.slots.get(size) });
  group.members.set(loaded, variant);
  return group;
}

/** The variant of a group that draws a glyph already, or that is free for it. */
function placeFor({ slots }: GlyphGroup, { glyph, look }: LoadedGlyph): Variant | undefined {
  const slot = slots.get(glyph.drawnFor) ?? {};
  const drawn = [glyph.variant, "regular", "filled"] as const;
  return (
    drawn.find((it) => slot[it]?.look === look) ?? (slot[glyph.variant] ? undefined : glyph.variant)
  );
}

function isTruePair({ glyph: resting }: LoadedGlyph, { glyph: active }: LoadedGlyph): boolean {
  const isOrdered = resting.variant === "regular" && active.variant === "filled";
  return isOrdered && familyOf(resting) === familyOf(active);
}

/** Solid drawings without an outline are their name's regular ones. */
function withRegular(group: GlyphGroup): GlyphGroup {
  if ([...group.slots.values()].some(({ regular }) => regular)) return group;
  const slots = [...group.slots].map(([size, { filled }]) => [size, { regular: filled }] as const);
  const members = [...group.members.keys()].map((it) => [it, "regular"] as const);
  return { ...group, slots: new Map(slots), members: new Map(members) };
}

/**
 * Puts each drawing into one group: with the other sizes and styles of its family, in one of the
 * `existing` groups if that has room.
 */
export function groupGlyphs(
  pictures: readonly WantedPicture[],
  existing: readonly GlyphGroup[] = [],
): GlyphGroup[] {
  const groups = [...existing];
  const mixed = new Map<string, GlyphGroup>();
  /** By look, and by family. */
  const index = new Map<string, Set<GlyphGroup>>();
  const keysOf = ({ look, glyph }: LoadedGlyph): string[] => [look, familyOf(glyph)];

  function enter(group: GlyphGroup, loaded: LoadedGlyph): void {
    for (const key of keysOf(loaded)) index.set(key, (index.get(key) ?? new Set()).add(group));
  }
  function join(glyphs: readonly LoadedGlyph[]): GlyphGroup {
    const candidates = glyphs.flatMap(keysOf).flatMap((key) => [...(index.get(key) ?? [])]);
    const found = candidates.find((group) =>
      glyphs.every((it) => {
        const variant = placeFor(group, it);
        return glyphs.length > 1 ? variant === it.glyph.variant : variant !== undefined;
      }),
    );
    const group = found ?? newGroup();
    if (!found) groups.push(group);
    for (const loaded of glyphs) {
      enter(put(group, loaded, placeFor(group, loaded) ?? loaded.glyph.variant), loaded);
    }
    return group;
  }
  function groupOf({ resting, active }: WantedPicture): GlyphGroup {
    if (!active) return join([resting]);
    if (active.look === resting.look) {
      const group = join([resting]);
      group.members.set(active, group.members.get(resting) ?? "regular");
      return group;
    }
    if (isTruePair(resting, active)) return join([resting, active]);
    const key = `${resting.look} ${active.look}`;
    const group = mixed.get(key) ?? { ...newGroup(), isMixed: true };
    mixed.set(key, group);
    return put(put(group, resting, "regular"), active, "filled", resting.glyph.drawnFor);
  }

  for (const group of existing) for (const loaded of group.members.keys()) enter(group, loaded);
  // Pairs go first, so that a glyph which is also used alone finds its pair's name.
  const ordered = pictures.toSorted(
    (a, b) => Number(!a.active) - Number(!b.active) || b.uses - a.uses,
  );
  for (const picture of ordered) groupOf(picture).uses += picture.uses;
  return [...groups.map(withRegular), ...mixed.values()];
}

/** The drawings that stand for a group where no size is known: those nearest to the usual one. */
export function baseOf({ slots }: GlyphGroup): Variants & { regular: LoadedGlyph } {
  const nearest = (variant: Variant): LoadedGlyph | undefined =>
    [...slots]
      .flatMap(([size, { [variant]: loaded }]) => {
        const distance = loaded && size ? Math.abs(size - loaded.glyph.provider.canvas.grid) : -1;
        return loaded ? { loaded, distance, size: size ?? 0 } : [];
      })
      .sort((a, b) => a.distance - b.distance || b.size - a.size)[0]?.loaded;
  const regular = nearest("regular");
  if (!regular) throw new Error("A group of glyphs has no regular drawing.");
  return { regular, filled: nearest("filled") };
}

/**
 * The drawings per size, unless all are of one. The drawing for any size is listed under the size
 * that it was drawn for, or a use at that size would get a smaller one.
 */
export function sizesOf(group: GlyphGroup): Map<number, Variants> {
  const { grid } = baseOf(group).regular.glyph.provider.canvas;
  const sizes = new Map<number, Variants>();
  for (const [size = grid, variants] of group.slots) {
    sizes.set(size, { ...variants, ...sizes.get(size) });
  }
  return sizes.size > 1 ? sizes : new Map();
}
