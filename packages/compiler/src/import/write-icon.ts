import { existsSync } from "node:fs";
import { join } from "node:path";
import { artworkOf } from "../artwork/pick-drawing.js";
import { readSvgFile } from "../artwork/svg-file.js";
import { definitionSource, type ArtworkCode } from "../definitions/definition-source.js";
import { tryDefinition } from "../definitions/read-definitions.js";
import type { Editing } from "../edit/change-contract.js";
import { editSource } from "../edit/edit-source.js";
import { readText } from "../files/read-text.js";
import { isDraft, type CompiledIcon } from "../model/contract.js";
import { svgPath } from "../model/svg-path.js";
import type { Slot } from "../new-artwork/set-drawings.js";
import { DRAFT_CATEGORY } from "../standard/complete-definition.js";
import type { Choice } from "./source-file.js";
import type { ChoiceOptions, Chosen } from "./choose-files.js";
import { artworkAt, hashOfCopy, sameSlot, slotsOf, type FileGroup } from "./group-files.js";

export interface WriteOptions extends ChoiceOptions {
  /** Whether the icon takes its meaning and the rest from the standard name that it has. */
  takesStandard: boolean;
}

/** A slot, and the file that is to draw it, from the icons folder. With none, the slot goes. */
type Placed = Slot & { svg: string | undefined };

/** Where a file's copy goes, from the icons folder. No file that anything else needs is touched. */
function placeOf(root: string, group: FileGroup, choice: Choice, { before }: Editing): string {
  const { name, icon } = group;
  const current = icon && artworkAt(icon, choice)?.svg;
  if (icon && current?.startsWith("svg/")) {
    const draws = (it: CompiledIcon): boolean => artworkOf(it).some(({ svg }) => svg === current);
    const others = slotsOf(icon).filter((it) => !sameSlot(it, choice));
    // The size that repeats a variant follows it.
    const needs = others.filter((it) => it.size === undefined || choice.size !== undefined);
    const isNeeded = needs.some((it) => artworkAt(icon, it)?.svg === current);
    if (!isNeeded && before.icons.filter(draws).length === 1) return current;
  }
  for (let copy = 1; ; copy++) {
    const path = svgPath(copy === 1 ? name : `${name}-${copy}`, choice.variant, choice.size);
    const file = join(root, "icons", path);
    if (!existsSync(file) || readSvgFile(file).equals(choice.source.bytes)) return path;
  }
}

/** The slots that change, given the copies that have just been made. */
function changedSlots(
  icon: CompiledIcon | undefined,
  { choices, mainSizes, isOurs }: Chosen,
  copies: readonly Placed[],
): Placed[] {
  const svgAt = (slot: Slot): string | undefined => icon && artworkAt(icon, slot)?.svg;
  const copyAt = (slot: Slot): Placed | undefined => copies.find((it) => sameSlot(it, slot));
  const repeats = (["regular", "filled"] as const).flatMap((variant): Placed[] => {
    const slot = { variant, size: mainSizes[variant] };
    const svg = copyAt({ variant })?.svg ?? svgAt({ variant });
    const isFree = !icon || !artworkAt(icon, slot) || copyAt({ variant });
    return slot.size !== undefined && svg && isFree ? [{ ...slot, svg }] : [];
  });
  const placed = [...copies, ...repeats];

  function isStale(slot: Slot): boolean {
    // Another artist's filled drawing and sizes would not match a new regular one.
    if (copyAt({ variant: "regular" }) && (!svgAt(slot) || (slot.size && !isOurs))) return true;
    const { variant, size } = slot;
    if (size === undefined) return false;
    const repeatsOld = copyAt({ variant }) && svgAt(slot) === svgAt({ variant });
    const hasLeft = choices.some((it) => sameSlot(it.source.earlier, slot) && !sameSlot(it, slot));
    return Boolean(repeatsOld) || hasLeft;
  }
  const dropped = (icon?.file ? slotsOf(icon) : [])
    .filter((slot) => isStale(slot) && !placed.some((it) => sameSlot(it, slot)))
    .map((slot) => ({ ...slot, svg: undefined }));
  return [...placed.filter((it) => it.svg !== svgAt(it)), ...dropped];
}

/** The copies that files have left behind by moving to another slot, and that nothing else draws. */
function leftCopies(
  root: string,
  icon: CompiledIcon,
  { choices }: Chosen,
  slots: readonly Placed[],
  { before }: Editing,
): string[] {
  return choices.flatMap(({ source: { earlier } }) => {
    const isDropped = earlier && slots.some((it) => sameSlot(it, earlier) && !it.svg);
    if (!isDropped || hashOfCopy(root, icon, earlier) !== earlier.hash) return [];
    const svg = artworkAt(icon, earlier)?.svg;
    const uses = before.icons.flatMap(artworkOf).filter((it) => it.svg === svg);
    return svg && uses.length === 1 && !slots.some((it) => it.svg === svg) ? [svg] : [];
  });
}

const codeOf = (svg: string | undefined): string | undefined =>
  svg && `{ svg: ${JSON.stringify(svg)} }`;

function artworkCode(slots: readonly Placed[]): ArtworkCode {
  const code: ArtworkCode = {};
  for (const { variant, size, svg } of slots) {
    const variants = size === undefined ? code : ((code.sizes ??= {})[size] ??= {});
    variants[variant] = codeOf(svg);
  }
  return code;
}

/** Copies an icon's new files and writes its definition. Gives whether anything changed. */
export async function writeIcon(
  root: string,
  group: FileGroup,
  chosen: Chosen,
  { colors, canvas, takesStandard }: WriteOptions,
  editing: Editing,
): Promise<boolean> {
  const { name, icon } = group;
  const { transaction } = editing;
  const path = `icons/${name}.ts`;
  const copies = chosen.choices
    .filter(({ isNew }) => isNew)
    .map((choice): Placed => {
      const svg = placeOf(root, group, choice, editing);
      transaction.write(`icons/${svg}`, choice.source.bytes);
      return { variant: choice.variant, size: choice.size, svg };
    });
  const slots = changedSlots(icon, chosen, copies);

  if (!icon?.file) {
    // Without a meaning of its own, the file of a standard name overrides only its artwork.
    const about = icon || takesStandard ? {} : { meaning: null, category: DRAFT_CATEGORY };
    const source = definitionSource(artworkCode(slots), { colors, ...about });
    await transaction.writeFormatted(path, source);
    return true;
  }

  const stored =
    colors && (await tryDefinition(root, name, readText(join(root, path)), canvas)).colors;
  const recolors = colors !== undefined && colors !== (stored ?? "auto");
  const describes = takesStandard && isDraft(icon);
  if (!recolors && !describes && slots.length === 0) return copies.length > 0;

  const { setText } = await import("../edit/definition-editor.js");
  const { removeField, setDrawing } = await import("../new-artwork/set-drawings.js");
  const unsaid = ["meaning", ...(icon.category === DRAFT_CATEGORY ? ["category"] : [])];
  const source = editSource(root, path, (text) => {
    const drawn = slots.reduce((it, slot) => setDrawing(it, slot, codeOf(slot.svg)), text);
    const described = describes ? unsaid.reduce(removeField, drawn) : drawn;
    return recolors ? setText(described, "colors", colors) : described;
  });
  await transaction.writeFormatted(path, source);
  for (const svg of leftCopies(root, icon, chosen, slots, editing))
    transaction.remove(`icons/${svg}`);
  return true;
}
