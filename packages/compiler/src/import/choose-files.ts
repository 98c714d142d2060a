import { trySvg } from "../artwork/svg-file.js";
import { isExpected, messageOf } from "../messages/contract-error.js";
import type { Variant } from "../model/svg-path.js";
import type { ColorMode } from "@icon-contract/svg/color-mode";
import { hashOfCopy, type FileGroup, type SourceFile } from "./group-files.js";

export interface ImportOptions {
  colors?: ColorMode | undefined;
  /** Whether a file may redraw a name that came from elsewhere, or whose copy was edited. */
  replace?: boolean | undefined;
}

export interface LeftOut {
  file: string;
  reason: string;
  /** The file that got the name, where two wanted it. */
  rival?: string;
}

/** The file for one variant of an icon. */
export interface Choice {
  source: SourceFile;
  variant: Variant;
  /** Whether the icon is not drawn by this artwork yet. */
  isNew: boolean;
}

const REPLACE = "use --replace to draw that name with this file.";

/** Decides which of the files that want one name draw it, and reports each other one. */
export function chooseFiles(
  { name, icon, files }: FileGroup,
  root: string,
  options: ImportOptions,
  leaveOut: (leftOut: LeftOut) => void,
): Choice[] {
  const copyOf = (variant: Variant): string | undefined => icon && hashOfCopy(root, icon, variant);
  const isOurs =
    !icon || files.some((it) => it.earlier !== undefined || it.hash === copyOf(it.variant));

  function obstacle({ earlier }: SourceFile, variant: Variant): string | undefined {
    if (!icon || options.replace) return undefined;
    // A filled file that stood in for the regular one makes way for it.
    const standIn = files.find((it) => it.earlier?.variant === variant && it.variant !== variant);
    const expected = earlier?.variant === variant ? earlier : standIn?.earlier;
    if (expected) {
      if (expected.hash === copyOf(variant)) return undefined;
      return `"${name}" has been given other artwork since it was imported. Keep that, or ${REPLACE}`;
    }
    if (isOurs && !icon[variant]) return undefined;
    return `"${name}" is taken by ${icon.file ?? "the standard contract"}. Rename the file, or ${REPLACE}`;
  }

  function choose(candidates: SourceFile[], variant: Variant): Choice | undefined {
    let choice: Choice | undefined;
    // Among equals, the file that the icon already draws keeps it.
    const copy = copyOf(variant);
    const isDrawn = (it: SourceFile): number =>
      Number(it.earlier !== undefined || it.hash === copy);
    for (const source of candidates.toSorted((a, b) => isDrawn(b) - isDrawn(a))) {
      const { file, bytes, hash, earlier } = source;
      if (choice) {
        const reason = `Two files want the name "${name}". Rename one to import both.`;
        leaveOut({ file, reason, rival: choice.source.file });
        continue;
      }
      const isAsBefore = earlier?.hash === hash && earlier.variant === variant;
      const isNew = hash !== copy && (!isAsBefore || options.replace === true);
      try {
        const reason = isNew ? obstacle(source, variant) : undefined;
        if (reason) leaveOut({ file, reason });
        else {
          if (isNew) trySvg(bytes, options.colors);
          choice = { source, variant, isNew };
        }
      } catch (error) {
        if (!isExpected(error)) throw error;
        leaveOut({ file, reason: messageOf(error) });
      }
    }
    return choice;
  }

  const [regulars = [], filleds = []] = (["regular", "filled"] as const).map((variant) =>
    files.filter((it) => it.variant === variant),
  );
  const regular = choose(regulars, "regular");
  // Every icon needs a regular drawing, so a filled file that has no partner becomes that.
  const isRegularNow = (it: SourceFile): boolean =>
    it.earlier?.variant === "regular" || it.hash === copyOf("regular");
  const standsIn = !regular && (!icon || filleds.some(isRegularNow));
  // Sets redraw an icon for each size, so the two variants should be of the same one.
  const isPartner = ({ size }: SourceFile): number => Number(size === regular?.source.size);
  if (regular) filleds.sort((a, b) => isPartner(b) - isPartner(a));
  const filled = choose(filleds, standsIn ? "regular" : "filled");
  return [regular ?? [], filled ?? []].flat();
}
