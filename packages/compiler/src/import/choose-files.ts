import type { Canvas } from "@icon-contract/svg/canvas";
import type { ColorMode } from "@icon-contract/svg/color-mode";
import { trySvg } from "../artwork/svg-file.js";
import { isExpected, messageOf } from "../messages/contract-error.js";
import type { Variant } from "../model/svg-path.js";
import type { Slot } from "../new-artwork/set-drawings.js";
import { artworkAt, hashOfCopy, sameSlot, type FileGroup } from "./group-files.js";
import { sizeGroup } from "./size-group.js";
import type { Choice, LeftOut, SourceFile } from "./source-file.js";

export interface ChoiceOptions {
  colors?: ColorMode | undefined;
  /** Whether a file may redraw a name that came from elsewhere, or whose copy was edited. */
  replace?: boolean | undefined;
  canvas: Canvas | undefined;
}

export interface Chosen {
  choices: Choice[];
  /** In an icon that has sizes, the sizes that `regular` and `filled` themselves were drawn for. */
  mainSizes: Partial<Record<Variant, number>>;
  /** Whether the icon's other artwork is from these files too. */
  isOurs: boolean;
}

const REPLACE = "use --replace to draw that name with this file.";

/** Decides which of the files that want one name draw it, and reports each other one. */
export function chooseFiles(
  group: FileGroup,
  root: string,
  options: ChoiceOptions,
  leaveOut: (leftOut: LeftOut) => void,
): Chosen {
  const { name, icon, files, recorded } = group;
  const copyOf = (slot: Slot): string | undefined => icon && hashOfCopy(root, icon, slot);
  const isDrawnBy = (it: SourceFile, slot: Slot): boolean =>
    it.earlier !== undefined || it.hash === copyOf(slot);
  // Where an earlier run took `16/bell.svg`, `24/bell.svg` is another size of the same icon.
  const addsSize = ({ size }: SourceFile): boolean =>
    size !== undefined && recorded.regular?.size !== undefined && size !== recorded.regular.size;
  const isOurs =
    !icon || files.some((it) => isDrawnBy(it, { variant: it.variant }) || addsSize(it));

  function obstacle({ earlier }: SourceFile, slot: Slot): string | undefined {
    if (!icon || options.replace) return undefined;
    // A filled file that stood in for the regular one makes way for it.
    const standIn = files.find((it) => sameSlot(it.earlier, slot) && it.variant !== slot.variant);
    const expected = sameSlot(earlier, slot) ? earlier : standIn?.earlier;
    if (expected) {
      if (expected.hash === copyOf(slot)) return undefined;
      return `"${name}" has been given other artwork since it was imported. Keep that, or ${REPLACE}`;
    }
    // A size that only repeats a stand-in is as free as that one's place.
    const held = artworkAt(icon, slot);
    const isVacated = slot.size !== undefined && hasMoved && held?.svg === icon.regular.svg;
    if (isOurs && (!held || isVacated)) return undefined;
    const owner =
      icon.file ?? (icon.picture ? `a picture of ${icon.picture}` : "the standard contract");
    return `"${name}" is taken by ${owner}. Rename the file, or ${REPLACE}`;
  }

  const isSized = new Set(files.map(({ size }) => size)).size > 1;
  const waiting = new Set(files);
  const choices: Choice[] = [];
  let hasMoved = false;

  /** Takes the first candidate that can be had. Those after it go on waiting. */
  function choose(candidates: SourceFile[], slot: Slot): Choice | undefined {
    // Among equals, the file that the icon already draws keeps it.
    const isDrawn = (it: SourceFile): number => Number(isDrawnBy(it, slot));
    for (const source of candidates.toSorted((a, b) => isDrawn(b) - isDrawn(a))) {
      const { file, bytes, hash, earlier } = source;
      const isAsBefore = earlier?.hash === hash && sameSlot(earlier, slot);
      const isNew = hash !== copyOf(slot) && (!isAsBefore || options.replace === true);
      waiting.delete(source);
      try {
        const reason = isNew ? obstacle(source, slot) : undefined;
        if (reason) leaveOut({ file, reason });
        else {
          if (isNew) trySvg(bytes, options.colors, { canvas: options.canvas, isSized });
          choices.push({ ...slot, source, isNew });
          return choices.at(-1);
        }
      } catch (error) {
        if (!isExpected(error)) throw error;
        leaveOut({ file, reason: messageOf(error) });
      }
    }
    return undefined;
  }

  /** A variant that an earlier run filled stays with the size that it had. */
  function mainCandidates(variant: Variant, slot: Variant): SourceFile[] {
    const held = recorded[slot];
    const isHeld = held !== undefined && held.variant === variant && isOurs;
    return files.filter(
      (it) =>
        it.variant === variant &&
        (!isHeld ||
          sameSlot(it.earlier, { variant: slot }) ||
          (!it.earlier && (it.size === undefined || it.size === held.size))),
    );
  }

  const regular = choose(mainCandidates("regular", "regular"), { variant: "regular" });
  hasMoved = regular?.isNew === true;
  // Every icon needs a regular drawing, so a filled file that has no partner becomes that.
  const isRegularNow = (it: SourceFile): boolean =>
    it.variant === "filled" &&
    (it.earlier?.variant === "regular" || it.hash === copyOf({ variant: "regular" }));
  const standsIn =
    !regular && (!icon || files.some(isRegularNow) || recorded.regular?.variant === "filled");
  const placeOf = (variant: Variant): Variant => (standsIn ? "regular" : variant);
  const filleds = mainCandidates("filled", placeOf("filled"));
  // Sets redraw an icon for each size, so the two variants should be of the same one.
  const isPartner = ({ size }: SourceFile): number => Number(size === regular?.source.size);
  if (regular) filleds.sort((a, b) => isPartner(b) - isPartner(a));
  choose(filleds, { variant: placeOf("filled") });

  const { sizeOf, mainSizes } = sizeGroup(group, root, choices);
  const rivals = new Map<SourceFile, Choice | undefined>();
  for (const source of waiting) {
    const slot = { variant: placeOf(source.variant), size: sizeOf(source) };
    const isMain = slot.size === undefined || slot.size === mainSizes[slot.variant];
    const rival = choices.find((it) => sameSlot(it, isMain ? { variant: slot.variant } : slot));
    const isAlike = (it: SourceFile): boolean =>
      sameSlot({ variant: placeOf(it.variant), size: sizeOf(it) }, slot);
    if (rival || isMain) rivals.set(source, rival);
    else choose([...waiting].filter(isAlike), slot);
  }
  for (const source of waiting) {
    const slot = { variant: placeOf(source.variant), size: sizeOf(source) };
    const rival = rivals.get(source) ?? choices.find((it) => sameSlot(it, slot));
    // A set may hold one file under two spellings.
    if (rival?.source.hash === source.hash) continue;
    const reason = `Two files want the name "${name}". Rename one to import both.`;
    leaveOut({ file: source.file, reason, ...(rival && { rival: rival.source.file }) });
  }
  return { choices, mainSizes, isOurs };
}
