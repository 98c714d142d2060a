import { existsSync } from "node:fs";
import { join } from "node:path";
import { readSvgFile } from "../artwork/svg-file.js";
import { definitionSource } from "../definitions/definition-source.js";
import { tryDefinition } from "../definitions/read-definitions.js";
import { svgPath, type Variant } from "../model/svg-path.js";
import type { Editing } from "../edit/change-contract.js";
import { editSource } from "../edit/edit-source.js";
import { readText } from "../files/read-text.js";
import { DRAFT_CATEGORY } from "../standard/complete-definition.js";
import type { ColorMode } from "@icon-contract/svg/color-mode";
import type { Choice } from "./choose-files.js";
import type { FileGroup } from "./group-files.js";

/** Where a file's copy goes, from the icons folder. No file that anything else needs is touched. */
function placeOf(
  root: string,
  { name, icon }: FileGroup,
  choice: Choice,
  editing: Editing,
): string {
  const { variant, source } = choice;
  const current = icon?.[variant]?.svg;
  if (current?.startsWith("svg/")) {
    const all = editing.before.icons.flatMap(({ regular, filled }) => [regular.svg, filled?.svg]);
    if (all.filter((svg) => svg === current).length === 1) return current;
  }
  for (let copy = 1; ; copy++) {
    const path = svgPath(copy === 1 ? name : `${name}-${copy}`, variant);
    const file = join(root, "icons", path);
    if (!existsSync(file) || readSvgFile(file).equals(source.bytes)) return path;
  }
}

/** Copies an icon's new files and writes its definition. Gives whether anything changed. */
export async function writeIcon(
  root: string,
  group: FileGroup,
  choices: Choice[],
  colors: ColorMode | undefined,
  editing: Editing,
): Promise<boolean> {
  const { name, icon } = group;
  const { transaction } = editing;
  const path = `icons/${name}.ts`;
  const copied = choices.filter(({ isNew }) => isNew);
  const moved: Partial<Record<Variant, string>> = {};
  for (const choice of copied) {
    const svg = placeOf(root, group, choice, editing);
    transaction.write(`icons/${svg}`, choice.source.bytes);
    if (svg !== icon?.[choice.variant]?.svg)
      moved[choice.variant] = `{ svg: ${JSON.stringify(svg)} }`;
  }

  if (!icon?.file) {
    // Without a meaning of its own, the file of a standard name overrides only its artwork.
    const about = icon ? {} : { meaning: null, category: DRAFT_CATEGORY };
    await transaction.writeFormatted(path, definitionSource(moved, { colors, ...about }));
    return true;
  }

  const stored = colors && (await tryDefinition(root, name, readText(join(root, path)))).colors;
  const recolors = colors !== undefined && colors !== (stored ?? "auto");
  if (recolors || Object.keys(moved).length > 0) {
    const { setText } = await import("../edit/definition-editor.js");
    const { replaceArtwork } = await import("../edit/replace-artwork.js");
    // A provider's filled drawing would not match a new regular one, so it goes with the old.
    const kept = (["regular", "filled"] as const).filter(
      (variant) => !moved[variant] && (variant === "regular" || !moved.regular || icon.filled?.svg),
    );
    const source = editSource(root, path, (text) => {
      const drawn = Object.keys(moved).length > 0 ? replaceArtwork(text, moved, kept) : text;
      return recolors ? setText(drawn, "colors", colors) : drawn;
    });
    await transaction.writeFormatted(path, source);
  }
  return recolors || copied.length > 0;
}
