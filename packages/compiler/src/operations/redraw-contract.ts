import { join } from "node:path";
import { descriptorOf, glyphOf } from "@icon-contract/providers/descriptors";
import { sameCanvas, type Canvas } from "@icon-contract/svg/canvas";
import { GRID } from "@icon-contract/svg/drawing";
import { parseReference } from "../new-artwork/glyph-reference.js";
import type { NewArtwork } from "../new-artwork/new-artwork.js";
import { packageArtwork } from "../new-artwork/package-artwork.js";
import type { CompiledIcon } from "../model/contract.js";
import { ContractError } from "../messages/contract-error.js";
import { definitionSource } from "../definitions/definition-source.js";
import { tryDefinition } from "../definitions/read-definitions.js";
import { didYouMean } from "../messages/did-you-mean.js";
import { changeContract, type Changed, type Editing } from "../edit/change-contract.js";
import { editSource } from "../edit/edit-source.js";
import { formatFile } from "../files/format-file.js";
import type { Progress } from "../messages/progress.js";
import { requireInstalled } from "../files/require-installed.js";
import { readParent } from "../compile/read-parent.js";

/** What became of each name. */
export interface Redrawn {
  redrawn: string[];
  /** The provider drew these already. */
  unchanged: string[];
  /** The team's own artwork, which no provider replaces. */
  own: string[];
  noEquivalent: string[];
  /** A sentence for each name whose equivalents the installed provider could not draw. */
  failed: string[];
  /** The canvas, if the contract has just taken it. */
  canvas?: Canvas | undefined;
}

export interface RedrawOptions {
  /** Whether the contract takes the provider's canvas too. */
  takeCanvas?: boolean | undefined;
}

function artworkOf(provider: string, glyph: string, root: string): NewArtwork {
  // The descriptor knows where a root entry is too slow: MUI's loads ten thousand modules.
  const origin = glyphOf({ package: provider, path: provider }, glyph)?.origin;
  const reference = parseReference(`${origin?.module ?? provider}#${origin?.exportName ?? glyph}`);
  if (!reference) throw new ContractError(`${provider} has no export ${JSON.stringify(glyph)}.`);
  return packageArtwork(reference, root);
}

/** The definition's source with the first of `glyphs` that the installed provider can draw. */
async function redrawnSource(
  root: string,
  icon: CompiledIcon,
  provider: string,
  glyphs: readonly string[],
  canvas: Canvas | undefined,
): Promise<string | ContractError> {
  const faults: string[] = [];
  for (const glyph of glyphs) {
    try {
      const artwork = artworkOf(provider, glyph, root);
      let source = definitionSource(artwork, {});
      if (icon.file) {
        const { replaceArtwork } = await import("../edit/replace-artwork.js");
        source = editSource(root, icon.file, (text) => replaceArtwork(text, artwork));
      }
      source = await formatFile(join(root, `icons/${icon.name}.ts`), source);
      const { regular } = await tryDefinition(root, icon.name, source, canvas);
      if (regular?.source?.package === provider) return source;
      faults.push(`Cannot edit ${icon.file}: its artwork comes from elsewhere.`);
    } catch (error) {
      if (!(error instanceof ContractError)) throw error;
      faults.push(error.message);
    }
  }
  return new ContractError(`${icon.name}: ${faults[0]}`);
}

/** Writes the provider's canvas to the config, and gives it unless the contract had it already. */
async function takeCanvas(
  root: string,
  provider: string,
  { before, transaction }: Editing,
): Promise<Canvas | undefined> {
  const canvas = descriptorOf(provider)?.canvas;
  if (!canvas) {
    throw new ContractError(
      `The canvas of ${provider} is not known. Leave out --canvas, or write a canvas in the config.`,
    );
  }
  if (sameCanvas(canvas, before.canvas)) return undefined;
  const { setConfigField } = await import("../edit/edit-config.js");
  await setConfigField(root, transaction, "canvas", canvas);
  return canvas;
}

async function redraw(
  root: string,
  provider: string,
  options: RedrawOptions,
  editing: Editing,
  progress?: Progress,
): Promise<Redrawn> {
  const { before, transaction } = editing;
  // `equivalents` lists the other glyphs, so the standard drawing's own is taken from its source.
  const standard = new Map(
    (await readParent(root)).icons.map((icon) => [icon.name, icon.regular.source]),
  );
  function glyphsOf({ equivalents, standard: name = "" }: CompiledIcon): string[] {
    const source = standard.get(name);
    return [
      ...(source?.package === provider ? [source.export] : []),
      ...(equivalents[provider] ?? []),
    ];
  }

  if (before.icons.every((icon) => glyphsOf(icon).length === 0)) {
    const known = [
      ...new Set(before.icons.flatMap((icon) => Object.keys(icon.equivalents))),
    ].sort();
    const others = known.length > 0 ? ` There are equivalents in ${known.join(", ")}.` : "";
    throw new ContractError(
      `No name has an equivalent in ${provider}.${didYouMean(provider, known)}${others}`,
    );
  }
  requireInstalled(provider, root);

  const result: Redrawn = { redrawn: [], unchanged: [], own: [], noEquivalent: [], failed: [] };
  if (options.takeCanvas) result.canvas = await takeCanvas(root, provider, editing);
  const canvas = result.canvas ?? before.canvas;
  // A picture name stands for its picture, so another drawing would be another name.
  const icons = before.icons.filter(({ picture }) => picture === undefined);
  for (const [index, icon] of icons.entries()) {
    const { source, inherited } = icon.regular;
    const glyphs = glyphsOf(icon);
    // A parent may have scaled the provider's glyph or thinned its strokes, so that is drawn anew.
    const isAsDrawn =
      !inherited || (!source?.props && descriptorOf(provider)?.canvas.grid === GRID);
    if (source?.package === provider && isAsDrawn) result.unchanged.push(icon.name);
    else if (!source && !inherited) result.own.push(icon.name);
    else if (glyphs.length === 0) result.noEquivalent.push(icon.name);
    else {
      const text = await redrawnSource(root, icon, provider, glyphs, canvas);
      if (text instanceof ContractError) result.failed.push(text.message);
      else if (transaction.write(`icons/${icon.name}.ts`, text)) result.redrawn.push(icon.name);
    }
    progress?.("Redrawing", index + 1, icons.length);
  }
  return result;
}

/** Draws each name of the contract at `root` that has an equivalent in `provider` with that glyph. */
export function redrawContract(
  root: string,
  provider: string,
  options: RedrawOptions,
  progress?: Progress,
): Promise<Changed<Redrawn>> {
  return changeContract(
    root,
    (editing) => redraw(root, provider, options, editing, progress),
    progress,
  );
}
