import { existsSync } from "node:fs";
import { join } from "node:path";
import { CONFIG_FILE } from "@icon-contract/contracts/find-contracts";
import type { Canvas } from "@icon-contract/svg/canvas";
import { artworkWarnings } from "../new-artwork/artwork-warnings.js";
import type { NewArtwork } from "../new-artwork/new-artwork.js";
import type { CompiledIcon } from "../model/contract.js";
import { ContractError, isExpected, messageOf } from "../messages/contract-error.js";
import { definitionSource, type DefinitionFields } from "../definitions/definition-source.js";
import { tryDefinition } from "../definitions/read-definitions.js";
import { changeContract, type Changed, type Editing } from "../edit/change-contract.js";
import { editSource } from "../edit/edit-source.js";
import type { Progress } from "../messages/progress.js";
import { configSource } from "../compile/read-config.js";
import { neededVersion } from "../release/needed-version.js";
import { pendingRelease } from "../release/pending-release.js";
import { requireFreeName } from "../snapshot/require-free-name.js";
import { appearanceOf, NO_RELEASE, standardMeaning } from "../snapshot/snapshot.js";

export interface NewIcon {
  name: string;
  /** Asked for once the name is known to be free, since finding artwork can take seconds. */
  artwork?: ((canvas: Canvas | undefined) => Promise<NewArtwork>) | undefined;
  /** With artwork, a meaning and a category, the name is the team's own. Else it is a standard one. */
  fields: Pick<DefinitionFields, "colors" | "meaning" | "category" | "keywords" | "mirror">;
}

export interface Added extends Changed<string> {
  icon: CompiledIcon;
  /** Other names that have the same drawing. */
  twins: CompiledIcon[];
  /** About its artwork, each to follow its name. */
  warnings: string[];
}

function sharesArtwork(a: CompiledIcon): (b: CompiledIcon) => boolean {
  const { regular, filled } = appearanceOf(a);
  return (b) => {
    const theirs = appearanceOf(b);
    return [theirs.regular, theirs.filled].some((hash) => hash && [regular, filled].includes(hash));
  };
}

// Another package's component may draw and yet have no types, or the wrong ones.
async function requireTypes({ typeAdvice }: NewArtwork, root: string, path: string): Promise<void> {
  if (!typeAdvice || !existsSync(join(root, "tsconfig.json"))) return;
  const errors = (await import("../definitions/type-errors.js")).typeErrors(root, path);
  if (errors.length === 0) return;
  throw new ContractError(
    `The definition would not type-check: ${[...errors, ...typeAdvice].join("\n")}`,
  );
}

async function listStandardName(
  root: string,
  name: string,
  { transaction }: Editing,
): Promise<string> {
  const { addStandardName } = await import("../edit/definition-editor.js");
  const source = existsSync(join(root, CONFIG_FILE))
    ? editSource(root, CONFIG_FILE, (text) => addStandardName(text, name))
    : configSource([name]);
  await transaction.writeFormatted(CONFIG_FILE, source);
  return CONFIG_FILE;
}

// Written now rather than corrected afterwards, which would mean loading TypeScript.
function versionWithAddition({ before, snapshot }: Editing, name: string): string {
  const { changes, isFirst } = pendingRelease(before, snapshot);
  if (isFirst) return before.version;
  const added = [...changes, { kind: "added", name } as const];
  return neededVersion(before.version, snapshot.contractVersion, added);
}

async function writeDefinition(root: string, icon: NewIcon, editing: Editing): Promise<string> {
  const { name, fields } = icon;
  const { before, snapshot, transaction } = editing;
  const isOwn = Boolean(icon.artwork && fields.meaning && fields.category);
  const isOverride = Boolean(icon.artwork) || Object.values(fields).some((it) => it !== undefined);
  const isInherited = before.icons.some((it) => it.name === name && !it.file);
  const isReturning = !isOwn && standardMeaning(snapshot, name) === name;
  if (isOwn || !isOverride || !isInherited) {
    requireFreeName(name, before, isReturning ? NO_RELEASE : snapshot);
  }
  if (!isOverride) return listStandardName(root, name, editing);

  const artwork = await icon.artwork?.(before.canvas);
  const source = definitionSource(artwork ?? {}, {
    colors: fields.colors,
    meaning: fields.meaning,
    category: fields.category,
    keywords: fields.keywords ?? (isOwn ? [] : undefined),
    since: isOwn ? versionWithAddition(editing, name) : undefined,
    mirror: fields.mirror || artwork?.mirror || undefined,
  });
  const path = `icons/${name}.ts`;
  for (const [file, content] of artwork?.files ?? []) transaction.write(file, content);
  await tryDefinition(root, name, source, before.canvas).catch((cause: unknown) => {
    if (!isExpected(cause)) throw cause;
    throw new ContractError(`Cannot use this artwork. ${messageOf(cause)}`, { cause });
  });
  await transaction.writeFormatted(path, source);
  if (artwork) await requireTypes(artwork, root, path);
  return path;
}

/** Adds a name to the contract at `root`. The result is the path of the file that now has it. */
export async function addIcon(root: string, icon: NewIcon, progress?: Progress): Promise<Added> {
  const changed = await changeContract(root, (it) => writeDefinition(root, icon, it), progress);
  const { icons } = changed.target;
  const added = icons.find(({ name }) => name === icon.name);
  if (!added) throw new Error(`"${icon.name}" is missing from the contract that it was added to.`);
  const others = icon.artwork ? icons.filter((other) => other !== added) : [];
  const warnings = icon.artwork ? artworkWarnings(added, root, icon.fields.colors) : [];
  return { ...changed, icon: added, warnings, twins: others.filter(sharesArtwork(added)) };
}
