import { installedVersion } from "@icon-contract/codemod/provider-versions";
import { emulateSetting, ON_REQUEST } from "@icon-contract/providers/component-traits";
import { glyphAt } from "@icon-contract/providers/descriptors";
import type { Glyph } from "@icon-contract/providers/provider";
import { canvasKey, type Canvas } from "@icon-contract/svg/canvas";
import type { Contract } from "../model/contract.js";

/** How a contract draws, and which provider's components it stands in for. */
export type Settings = Pick<Contract, "canvas" | "emulate">;

function commonest<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    group.push(item);
    groups.set(keyOf(item), group);
  }
  return [...groups.values()].sort((a, b) => b.length - a.length)[0] ?? [];
}

/** The `<svg>` of the drawing that would stand for a glyph's name. */
function canvasOfName(glyph: Glyph): Canvas {
  if (glyph.drawnFor !== undefined) return glyph.provider.canvas;
  return ((glyph.twin && glyphAt(glyph.twin)) ?? glyph).canvas;
}

/**
 * The settings that the app is rewritten for. What the contract lacks comes from the provider with
 * the most `uses`. Without any, it can still emulate where a call asks.
 */
export function settingsFor(root: string, contract: Settings, uses: readonly Glyph[]): Settings {
  const main = commonest(uses, ({ provider }) => provider);
  const [sample] = commonest(main, (glyph) => canvasKey(canvasOfName(glyph)));
  const name = sample?.provider.packages.find(
    (it) => sample.origin.module === it || sample.origin.module.startsWith(`${it}/`),
  );
  return {
    canvas: contract.canvas ?? (sample && canvasOfName(sample)),
    emulate:
      contract.emulate ??
      (name && emulateSetting(name, installedVersion(name, root))) ??
      ON_REQUEST,
  };
}
