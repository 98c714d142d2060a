import type { Picture } from "@icon-contract/codemod/target";
import { glyphAt } from "@icon-contract/providers/descriptors";
import type { Replacement } from "@icon-contract/providers/match-glyph";
import type { Glyph } from "@icon-contract/providers/provider";
import type { Canvas } from "@icon-contract/svg/canvas";
import { readParent } from "../compile/read-parent.js";
import type { Contract } from "../model/contract.js";
import { isExpected, messageOf } from "../messages/contract-error.js";
import type { Progress } from "../messages/progress.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import { DRAFT_CATEGORY } from "../standard/complete-definition.js";
import { extensibleGlyphs, type DefinedGlyph } from "./existing-groups.js";
import { defineGroup, extendDefinition } from "./group-definition.js";
import {
  baseOf,
  familyOf,
  groupGlyphs,
  newGroup,
  put,
  sizesOf,
  type GlyphGroup,
  type WantedPicture,
} from "./group-glyphs.js";
import { GlyphLoader, type LoadedGlyph } from "./load-glyph.js";
import { manifestOf } from "./manifest-of.js";
import { NameChooser, type IsReserved } from "./name-chooser.js";
import { glyphKey, PictureNames } from "./picture-names.js";

export interface UsedPicture extends Picture {
  uses: number;
}

export interface Naming {
  root: string;
  contract: Contract;
  snapshot: Snapshot;
  /** The contract's, or the one that it is about to get. */
  canvas: Canvas | undefined;
  near: boolean;
  isReserved?: IsReserved | undefined;
  progress?: Progress | undefined;
}

function reasonOf(error: unknown): string {
  if (!isExpected(error)) throw error;
  return `Its glyph cannot be imported: ${messageOf(error).replace(/\s*\n\s*/g, " ")}`;
}

type Load = (glyph: Glyph) => Promise<LoadedGlyph | undefined>;

/** Makes a function that loads each glyph once. Failures go to `names`. */
function glyphLoading(root: string, names: PictureNames): Load {
  const loader = new GlyphLoader(root);
  const loaded = new Map<string, LoadedGlyph | undefined>();
  return async (glyph) => {
    if (!loaded.has(glyphKey(glyph))) {
      const failed = (error: unknown): undefined => void names.fail(glyph, reasonOf(error));
      loaded.set(glyphKey(glyph), await loader.load(glyph).catch(failed));
    }
    return loaded.get(glyphKey(glyph));
  };
}

/** Loads each picture's glyphs, with the twins that a name should hold. */
async function loadPictures(
  pictures: readonly UsedPicture[],
  load: Load,
  progress: Progress | undefined,
): Promise<WantedPicture[]> {
  const wanted: WantedPicture[] = [];
  for (const [index, { glyph, active, uses }] of pictures.entries()) {
    const [resting, second] = [await load(glyph), active && (await load(active))];
    if (resting && !active === !second) wanted.push({ resting, active: second, uses });
    const twin = glyph.twin && !active && glyphAt(glyph.twin);
    const spare = resting && twin && (await load(twin));
    if (spare) wanted.push({ resting: spare, uses: 0 });
    progress?.("Loading glyphs", index + 1, pictures.length);
  }
  return wanted;
}

/** The names that may gain one of the `wanted` drawings, with those that they have. */
async function loadExisting(
  extensible: ReadonlyMap<string, readonly DefinedGlyph[]>,
  wanted: readonly WantedPicture[],
  load: Load,
): Promise<GlyphGroup[]> {
  const families = new Set(wanted.map(({ resting }) => familyOf(resting.glyph)));
  const groups: GlyphGroup[] = [];
  for (const [existing, glyphs] of extensible) {
    if (!glyphs.some(({ glyph }) => families.has(familyOf(glyph)))) continue;
    const group = { ...newGroup(), existing };
    let isWhole = true;
    for (const { glyph, variant, size } of glyphs) {
      const loaded = await load(glyph);
      if (loaded) put(group, loaded, variant, size);
      else isWhole = false;
    }
    if (isWhole) groups.push(group);
  }
  return groups;
}

type Drawer = Omit<Replacement, "likeness">;

/** The name and variant of each drawing. A name may draw a picture from a file, or from an alias. */
function drawersOf({ icons }: Contract): Map<string, Drawer> {
  return new Map(
    icons
      .filter(({ sizes = {} }) => Object.keys(sizes).length === 0)
      .flatMap(({ name, mirror: mirrors, regular, filled }) =>
        (["regular", "filled"] as const).map((variant): [string, Drawer] => [
          JSON.stringify({ regular, filled }[variant]?.drawing ?? null),
          { name, mirrors, hasFilled: !!filled, variant },
        ]),
      ),
  );
}

/** Finds or makes a name for each picture. It writes nothing: the new definitions are in the result. */
export async function namePictures(
  pictures: readonly UsedPicture[],
  naming: Naming,
): Promise<PictureNames> {
  const { root, contract, snapshot, near, isReserved, progress } = naming;
  const extensible = new Map(
    contract.icons.flatMap((icon) => {
      const glyphs = extensibleGlyphs(icon);
      return glyphs ? [[icon.name, glyphs] as const] : [];
    }),
  );
  const manifest = manifestOf(contract.icons);
  const names = new PictureNames(manifest, near, new Set(extensible.keys()));
  const byUse = pictures.toSorted((a, b) => b.uses - a.uses);
  if (near)
    names.acceptNear(byUse.flatMap(({ glyph, active }) => (active ? [glyph, active] : [glyph])));

  const load = glyphLoading(root, names);
  const unnamed = byUse.filter((it) => !names.choose(it));
  const wanted = await loadPictures(unnamed, load, progress);
  const existing = await loadExisting(extensible, wanted, load);
  const standard = manifestOf((await readParent(root)).icons);
  const chooser = new NameChooser(contract, snapshot, standard, isReserved);
  const drawers = drawersOf(contract);

  function assign(group: GlyphGroup, name: string, mirrors: boolean): void {
    const [hasFilled, hasSizes] = [!!baseOf(group).filled, sizesOf(group).size > 0];
    for (const [{ glyph }, variant] of group.members) {
      names.add(glyph, { name, variant, mirrors, hasFilled, hasSizes, likeness: "same" });
    }
  }

  async function extend(group: GlyphGroup, name: string): Promise<void> {
    const { source } = await extendDefinition(naming, name, group);
    names.definitions.set(name, source);
    names.statuses.set(name, "extended");
    assign(group, name, manifest.icons.get(name)?.mirrors ?? false);
  }

  async function define(group: GlyphGroup): Promise<void> {
    const { regular, filled } = baseOf(group);
    const { name, isStandard } = chooser.choose(group);
    const mirrors = regular.flips;
    const mirror =
      mirrors === (isStandard && standard.icons.get(name)?.mirrors) ? undefined : mirrors;
    // On a canvas, plain artwork keeps its elements anyway.
    const keepPaths = !naming.canvas && [regular, filled].some((it) => it?.hasOverlaps);
    const { source, compiled } = await defineGroup(naming, name, group, {
      ...(!isStandard && { meaning: null, category: DRAFT_CATEGORY }),
      keepPaths: keepPaths || undefined,
      mirror,
    });
    const drawer = drawers.get(JSON.stringify(compiled.regular?.drawing));
    if (drawer && !filled && !compiled.sizes) {
      for (const { glyph } of group.members.keys())
        names.add(glyph, { ...drawer, likeness: "same" });
      return;
    }
    if (drawer?.hasFilled === false && !group.isMixed) names.repeated.set(name, drawer.name);
    chooser.take(name);
    if (compiled.regular?.source) names.sources.push(compiled.regular.source);
    names.definitions.set(name, source);
    names.statuses.set(name, isStandard ? "standard" : "draft");
    assign(group, name, mirrors);
  }

  async function settle(group: GlyphGroup): Promise<void> {
    try {
      await (group.existing ? extend(group, group.existing) : define(group));
    } catch (error) {
      const reason = reasonOf(error);
      for (const { glyph } of group.members.keys()) names.fail(glyph, reason);
      if (group.members.size === 1 || group.isMixed) return;
      // Some of its drawings may be fine.
      for (const { resting, active, uses } of wanted) {
        const isUsed = group.members.has(resting) && !active && uses > 0;
        if (isUsed) await settle({ ...put(newGroup(), resting, "regular"), uses });
      }
    }
  }

  const groups = chooser.inOrder(groupGlyphs(wanted, existing).filter(({ uses }) => uses > 0));
  for (const [index, group] of groups.entries()) {
    await settle(group);
    progress?.("Naming glyphs", index + 1, groups.length);
  }
  return names;
}
