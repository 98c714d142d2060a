import { existsSync } from "node:fs";
import { join } from "node:path";
import { nameKey } from "@icon-contract/contracts/name-key";
import { glyphOf } from "@icon-contract/providers/descriptors";
import type { Glyph, Provider } from "@icon-contract/providers/provider";
import type { ProviderModule } from "@icon-contract/providers/provider-packages";
import { canvasKey, type Canvas } from "@icon-contract/svg/canvas";
import type { ElementType } from "react";
import { readText } from "../../files/read-text.js";
import { ContractError, messageOf } from "../../messages/contract-error.js";
import { isComponent } from "../../modules/is-component.js";
import { loadPackage } from "../../modules/load-package.js";
import { pascalCase } from "../../pictures/pascal-case.js";
import { drawComponent } from "./draw-component.js";
import { glyphTags } from "./glyph-tags.js";
import type { Naming } from "@icon-contract/providers/provider";
import { idOfExport, namingRules } from "./naming-rules.js";
import type { OfferedGlyph, OfferedSet } from "./offered-set.js";

type Exports = Record<string, unknown>;

function loadExports({ package: name, path }: ProviderModule, root: string): Exports {
  try {
    return Object(loadPackage(path, name, join(root, "index.js")));
  } catch (cause) {
    const [reason] = messageOf(cause).split("\n");
    throw new ContractError(`Cannot load ${path}: ${reason}`, { cause });
  }
}

/** The provider's own names in kebab-case, by the component that each stands for. */
function listedIds(folder: string, rules: Naming, exports: Exports): Map<unknown, string[]> {
  const file = rules.idFiles?.map((it) => join(folder, it)).find(existsSync);
  const ids = new Map<unknown, string[]>();
  for (const [, id = ""] of readKeys(file)) {
    const component = exports[(rules.exportPrefix ?? "") + pascalCase(id)];
    ids.set(component, [...(ids.get(component) ?? []), id]);
  }
  return ids;
}

function readKeys(file: string | undefined): Iterable<RegExpMatchArray> {
  return file ? readText(file).matchAll(/([a-z0-9][a-z0-9-]*)["']?: ?\(\) ?=> ?import\(/g) : [];
}

/** The canvas that most of the glyphs are drawn for. */
function usualCanvas(glyphs: readonly Glyph[], provider: Provider): Canvas {
  const keys = glyphs.map(({ canvas }) => canvasKey(canvas));
  return keys.includes(canvasKey(provider.canvas))
    ? provider.canvas
    : (glyphs[0]?.canvas ?? provider.canvas);
}

/** The export that the provider goes by comes first, and its aliases after it. */
function inOrder(
  names: string[],
  component: ElementType,
  listed: string[],
  rules: Naming,
): string[] {
  const shown = String(Object(component).displayName);
  const own = [nameKey(shown), nameKey(idOfExport(shown, rules))];
  const rank = (name: string): number =>
    listed.includes(name) ? 0 : own.includes(nameKey(idOfExport(name, rules))) ? 1 : 2;
  return names.toSorted((a, b) => rank(a) - rank(b) || a.length - b.length || (a < b ? -1 : 1));
}

/** The provider's names, and one from the words of each export that none of them covers. */
function idsOf(names: readonly string[], known: readonly string[], rules: Naming): string[] {
  const ids = names.flatMap((name) => {
    const id = idOfExport(name, rules);
    const listed = known.filter((it) => nameKey(it) === nameKey(id));
    const isOwn = (it: string): boolean => name === (rules.exportPrefix ?? "") + pascalCase(it);
    return listed.length > 0 ? [...listed.filter(isOwn), ...listed] : [id];
  });
  return [...new Set([...ids, ...known])];
}

/** The glyphs that a module of a provider exports. The package is installed in `folder`. */
export function componentSet(
  module: ProviderModule,
  provider: Provider,
  root: string,
  folder: string,
): OfferedSet {
  const rules = namingRules(module.package, module.path.slice(module.package.length + 1));
  if (rules.modules && module.path === module.package) {
    throw new ContractError(
      `Say which module to import: after ${module.path}/, add ${rules.modules}.`,
    );
  }
  const exports = loadExports(module, root);
  const found = new Map<ElementType, { glyph: Glyph; names: string[] }>();
  for (const [name, component] of Object.entries(exports)) {
    const glyph = isComponent(component) && glyphOf(module, name);
    if (!glyph) continue;
    const entry = found.get(component) ?? { glyph, names: [] };
    entry.names.push(name);
    found.set(component, entry);
  }
  if (found.size === 0) throw new ContractError(`${module.path} exports no glyph.`);

  const canvas = usualCanvas(
    [...found.values()].map(({ glyph }) => glyph),
    provider,
  );
  const known = listedIds(folder, rules, exports);
  const tags = glyphTags(rules.prefix, root, folder);
  const table: Exports = Object(exports.icons);
  const { drawingProp } = provider;
  const weights = drawingProp?.values.filter((it) => it !== "regular" && it !== drawingProp.filled);

  const glyphs = [...found].flatMap(([component, { glyph, names }]): OfferedGlyph[] => {
    const listed = names.filter((name) => Object.hasOwn(table, name));
    const ordered = inOrder(names, component, listed, rules);
    const ids = idsOf(ordered, known.get(component) ?? [], rules);
    const [id = ""] = ids;
    const tagged = [...ids, id.replace(/-filled$/, "")].map((it) => tags.get(it));
    const about = tagged.find(Boolean) ?? { keywords: [] };
    const subject = { component, glyph, exports, canvas, root };
    const others = (weights ?? []).map((weight): OfferedGlyph => {
      const props = { [drawingProp?.name ?? ""]: weight };
      return {
        ...about,
        id: `${id}-${weight}`,
        ids: ids.map((it) => `${it}-${weight}`),
        exports: [],
        listed: [],
        export: ordered[0],
        props,
        weightOf: id,
        draw: () => drawComponent(subject, props),
      };
    });
    return [
      { ...about, id, ids, exports: ordered, listed, draw: () => drawComponent(subject) },
      ...others,
    ];
  });
  const { prefix, hasMadeUpIds } = rules;
  return { package: module.package, module: module.path, prefix, hasMadeUpIds, canvas, glyphs };
}
