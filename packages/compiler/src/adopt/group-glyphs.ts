import type { LoadedGlyph } from "./load-glyph.js";

/** One or two drawings that an app shows in one place, and how often. */
export interface WantedPicture {
  resting: LoadedGlyph;
  active?: LoadedGlyph | undefined;
  uses: number;
}

/** The drawings of one new name. */
export interface GlyphGroup {
  regular: LoadedGlyph;
  filled?: LoadedGlyph | undefined;
  uses: number;
  /** Set for two drawings that only the app pairs up. */
  isMixed?: boolean;
}

function familyOf({ glyph }: LoadedGlyph): string {
  return `${glyph.provider.title} ${glyph.family}`;
}

function isTruePair(resting: LoadedGlyph, active: LoadedGlyph): boolean {
  return (
    familyOf(resting) === familyOf(active) &&
    resting.glyph.variant === "regular" &&
    active.glyph.variant === "filled"
  );
}

/** Puts each drawing into one group: with its provider's twin of it where the app uses both. */
export function groupGlyphs(pictures: readonly WantedPicture[]): GlyphGroup[] {
  type Slots = { regular?: LoadedGlyph; filled?: LoadedGlyph; uses: number };
  const natural: Slots[] = [];
  const byFamily = new Map<string, Slots[]>();
  const byLook = new Map<string, Slots>();
  const pairs = new Map<string, GlyphGroup | Slots>();
  const mixed: GlyphGroup[] = [];

  function place(loaded: LoadedGlyph, slots: Slots): Slots {
    slots[loaded.glyph.variant] = loaded;
    if (!byLook.has(loaded.look)) byLook.set(loaded.look, slots);
    return slots;
  }
  function open(loaded: LoadedGlyph): Slots {
    const slots: Slots = { uses: 0 };
    natural.push(slots);
    byFamily.set(familyOf(loaded), [...(byFamily.get(familyOf(loaded)) ?? []), slots]);
    return slots;
  }
  function groupOf({ resting, active }: WantedPicture): { uses: number } {
    if (!active || active.look === resting.look) {
      const hasRoom = (slots: Slots): boolean => !slots[resting.glyph.variant];
      return (
        byLook.get(resting.look) ??
        place(resting, byFamily.get(familyOf(resting))?.find(hasRoom) ?? open(resting))
      );
    }
    const key = `${resting.look} ${active.look}`;
    let group = pairs.get(key);
    if (!group && isTruePair(resting, active)) group = place(active, place(resting, open(resting)));
    else if (!group)
      mixed.push((group = { regular: resting, filled: active, uses: 0, isMixed: true }));
    pairs.set(key, group);
    return group;
  }

  // Pairs go first, so that a glyph which is also used alone finds its pair's name.
  const ordered = pictures.toSorted(
    (a, b) => Number(!a.active) - Number(!b.active) || b.uses - a.uses,
  );
  for (const picture of ordered) groupOf(picture).uses += picture.uses;
  return [
    ...natural.flatMap(({ regular, filled, uses }): GlyphGroup[] => {
      if (regular) return [{ regular, filled, uses }];
      return filled ? [{ regular: filled, uses }] : [];
    }),
    ...mixed,
  ];
}
