import { getIconData } from "@iconify/utils/lib/icon-set/get-icon";
import { quicklyValidateIconSet } from "@iconify/utils/lib/icon-set/validate-basic";
import { iconToSVG } from "@iconify/utils/lib/svg/build";
import type { ArtworkSource } from "../model/contract.js";
import { ContractError } from "../messages/contract-error.js";
import { didYouMean } from "../messages/did-you-mean.js";
import { requireInstalled } from "../files/require-installed.js";
import { iconifyFiles, readIconifyFile } from "./iconify-set.js";

type IconSet = NonNullable<ReturnType<typeof quicklyValidateIconSet>>;

export const ICONIFY_REFERENCE = /^((?:@\w[\w.-]*\/)?\w[\w.-]*)#((?:[\w-]+:)?[\w-]+)$/;

const validSets = new WeakMap<object, IconSet | null>();

function readSet(file: string): IconSet {
  const json: object = Object(readIconifyFile(file));
  const set = validSets.get(json) ?? quicklyValidateIconSet(json);
  validSets.set(json, set);
  if (!set) throw new ContractError(`${file} is not an Iconify set.`);
  return set;
}

/** The SVG of `<package>#<glyph>`, with its alias resolved and its flips and turns applied. */
export function iconifyGlyph(
  reference: string,
  folder: string,
): { markup: string; source: ArtworkSource; file: string } {
  const [, name = "", glyph = ""] = ICONIFY_REFERENCE.exec(reference) ?? [];
  if (!name) throw new ContractError("An Iconify glyph is written as @iconify-json/mdi#rocket.");
  const file = iconifyFiles(name, requireInstalled(name, folder), glyph).icons;
  const set = readSet(file);

  // Iconify's own sites write the set before the name.
  const id = glyph.startsWith(`${set.prefix}:`) ? glyph.slice(set.prefix.length + 1) : glyph;
  const isListed = Object.hasOwn(set.icons, id) || Object.hasOwn(set.aliases ?? {}, id);
  const icon = isListed && getIconData(set, id);
  if (!icon) {
    const nearest = didYouMean(id, Object.keys({ ...set.icons, ...set.aliases }));
    throw new ContractError(`${name} has no glyph "${glyph}".${nearest}`);
  }
  const { attributes, body } = iconToSVG(icon);
  const markup = `<svg viewBox="${attributes.viewBox}">${body}</svg>`;
  return { markup, source: { package: name, export: glyph }, file };
}
