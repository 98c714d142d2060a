import type { Picture } from "@icon-contract/codemod/target";
import { glyphOf } from "@icon-contract/providers/descriptors";
import type { Replacement } from "@icon-contract/providers/match-glyph";
import type { Glyph } from "@icon-contract/providers/provider";
import type { Contract } from "../model/contract.js";
import { isExpected, messageOf } from "../messages/contract-error.js";
import type { Progress } from "../messages/progress.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import { DRAFT_CATEGORY } from "../standard/complete-definition.js";
import { readStandard } from "../standard/read-standard.js";
import { defineGroup } from "./group-definition.js";
import { groupGlyphs, type GlyphGroup, type WantedPicture } from "./group-glyphs.js";
import { GlyphLoader, type LoadedGlyph } from "./load-glyph.js";
import { manifestOf } from "./manifest-of.js";
import { NameChooser } from "./name-chooser.js";
import { glyphKey, PictureNames } from "./picture-names.js";

export interface UsedPicture extends Picture {
  uses: number;
}

export interface Naming {
  root: string;
  contract: Contract;
  snapshot: Snapshot;
  near: boolean;
  progress?: Progress | undefined;
}

function reasonOf(error: unknown): string {
  if (!isExpected(error)) throw error;
  return `Its glyph cannot be imported: ${messageOf(error).replace(/\s*\n\s*/g, " ")}`;
}

/** Loads each picture's glyphs, with the twins that a name should hold. Failures go to `names`. */
async function loadPictures(
  pictures: readonly UsedPicture[],
  names: PictureNames,
  { root, progress }: Naming,
): Promise<{ wanted: WantedPicture[]; loaded: LoadedGlyph[] }> {
  const loader = new GlyphLoader(root);
  const loaded = new Map<string, LoadedGlyph | undefined>();
  async function load(glyph: Glyph): Promise<LoadedGlyph | undefined> {
    if (!loaded.has(glyphKey(glyph))) {
      const failed = (error: unknown): undefined => void names.fail(glyph, reasonOf(error));
      loaded.set(glyphKey(glyph), await loader.load(glyph).catch(failed));
    }
    return loaded.get(glyphKey(glyph));
  }

  const wanted: WantedPicture[] = [];
  for (const [index, { glyph, active, uses }] of pictures.entries()) {
    const [resting, second] = [await load(glyph), active && (await load(active))];
    if (resting && !active === !second) wanted.push({ resting, active: second, uses });
    const { twin: origin } = glyph;
    const twin =
      origin &&
      !active &&
      glyphOf({ package: origin.module, path: origin.module }, origin.exportName);
    const spare = resting && twin && !names.choose({ glyph: twin }) && (await load(twin));
    if (spare) wanted.push({ resting: spare, uses: 0 });
    progress?.("Loading glyphs", index + 1, pictures.length);
  }
  return { wanted, loaded: [...loaded.values()].filter((it) => it !== undefined) };
}

/** Finds or makes a name for each picture. It writes nothing: the new definitions are in the result. */
export async function namePictures(
  pictures: readonly UsedPicture[],
  naming: Naming,
): Promise<PictureNames> {
  const { root, contract, snapshot, near, progress } = naming;
  const names = new PictureNames(manifestOf(contract.icons), near);
  const byUse = pictures.toSorted((a, b) => b.uses - a.uses);
  if (near)
    names.acceptNear(byUse.flatMap(({ glyph, active }) => (active ? [glyph, active] : [glyph])));

  const { wanted, loaded } = await loadPictures(
    byUse.filter((it) => !names.choose(it)),
    names,
    naming,
  );
  const byLook = new Map<string, Glyph[]>();
  for (const { look, glyph } of loaded) byLook.set(look, [...(byLook.get(look) ?? []), glyph]);
  const assign = ({ look }: LoadedGlyph, replacement: Omit<Replacement, "likeness">): void =>
    byLook.get(look)?.forEach((glyph) => names.add(glyph, { ...replacement, likeness: "same" }));

  const standard = manifestOf(readStandard(root).icons);
  const chooser = new NameChooser(contract, snapshot, standard);
  // A name may draw the picture from a file, or from another export.
  const drawings = new Map(
    contract.icons.flatMap(({ name, mirror: mirrors, regular, filled }) =>
      Object.entries({ regular, filled }).map(
        ([variant, artwork]): [string, Omit<Replacement, "likeness">] => [
          JSON.stringify(artwork?.drawing ?? null),
          {
            name,
            mirrors,
            hasFilled: !!filled,
            variant: variant === "filled" ? "filled" : "regular",
          },
        ],
      ),
    ),
  );

  async function define(group: GlyphGroup): Promise<void> {
    const { regular, filled } = group;
    const { name, isStandard } = chooser.choose(group);
    const mirrors = regular.flips;
    const mirror =
      mirrors === (isStandard && standard.icons.get(name)?.mirrors) ? undefined : mirrors;
    const keepPaths = [regular, filled].some((it) => it?.hasOverlaps) || undefined;
    const fields = {
      ...(!isStandard && { meaning: null, category: DRAFT_CATEGORY }),
      keepPaths,
      mirror,
    };
    try {
      const { source, compiled } = await defineGroup(root, name, group, fields);
      const existing = drawings.get(JSON.stringify(compiled.regular?.drawing));
      if (existing && !filled) return assign(regular, existing);
      if (existing?.hasFilled === false) names.repeated.set(name, existing.name);
      chooser.take(name);
      names.definitions.set(name, source);
      names.statuses.set(name, isStandard ? "standard" : "draft");
      assign(regular, { name, mirrors, hasFilled: !!filled, variant: "regular" });
      if (filled) assign(filled, { name, mirrors, hasFilled: true, variant: "filled" });
    } catch (error) {
      const reason = reasonOf(error);
      for (const it of filled ? [regular, filled] : [regular]) {
        byLook.get(it.look)?.forEach((glyph) => names.fail(glyph, reason));
        // One half may be fine.
        const isUsed = wanted.some(
          ({ resting, active, uses }) => resting.look === it.look && !active && uses > 0,
        );
        if (filled && isUsed && !group.isMixed) await define({ regular: it, uses: group.uses });
      }
    }
  }

  const groups = chooser.inOrder(groupGlyphs(wanted).filter(({ uses }) => uses > 0));
  for (const [index, group] of groups.entries()) {
    await define(group);
    progress?.("Naming glyphs", index + 1, groups.length);
  }
  return names;
}
