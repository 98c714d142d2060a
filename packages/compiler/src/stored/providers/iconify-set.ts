import { existsSync } from "node:fs";
import { join } from "node:path";
import { inspectSvg } from "@icon-contract/svg/import-svg";
import { z } from "zod";
import { iconifyGlyph } from "../../artwork/iconify-glyph.js";
import { iconifyFiles, readIconifyFile } from "../../artwork/iconify-set.js";
import { ContractError } from "../../messages/contract-error.js";
import { tagsOf } from "./glyph-tags.js";
import type { OfferedGlyph, OfferedSet } from "./offered-set.js";

const ALL_SETS = "@iconify/json";
const DEFAULT_HEIGHT = 16;

const id = z.string().regex(/^[\w-]+$/);
const categories = z.record(z.string(), z.array(z.string())).catch({});
const setSchema = z.object({
  prefix: z.string().regex(/^[a-z][a-z0-9-]*$/),
  height: z.number().positive().default(DEFAULT_HEIGHT),
  icons: z.record(id, z.unknown()),
  aliases: z.record(id, z.looseObject({ parent: z.string() })).default({}),
  categories,
});

/** The glyphs of the Iconify package `name`, installed in `folder`. `set` chooses in `@iconify/json`. */
export function iconifySet(name: string, set: string, root: string, folder: string): OfferedSet {
  if ((name === ALL_SETS) !== (set !== "")) {
    throw new ContractError(
      set
        ? `${name} is one set: import it without "#${set}".`
        : `Name the set too, as in ${ALL_SETS}#mdi.`,
    );
  }
  const before = set && `${set}:`;
  const file = iconifyFiles(name, folder, before).icons;
  const parsed = setSchema.safeParse(readIconifyFile(file)).data;
  if (!parsed) throw new ContractError(`${file} is not an Iconify set.`);
  const { prefix, height, icons, aliases } = parsed;

  // An alias that turns, flips or resizes its parent is a picture of its own.
  const plain = new Map(
    Object.entries(aliases)
      .filter(([, alias]) =>
        Object.keys(alias).every((key) => key === "parent" || key === "hidden"),
      )
      .map(([alias, { parent }]) => [alias, parent]),
  );
  const ids = new Map(
    Object.keys({ ...icons, ...aliases }).flatMap((it) => (plain.has(it) ? [] : [[it, [it]]])),
  );
  for (const alias of plain.keys()) {
    let at = alias;
    // Aliases may lead round in a circle.
    for (let step = 0; step < plain.size && plain.has(at); step++) at = plain.get(at) ?? at;
    ids.get(at)?.push(alias);
  }

  const metadata = join(folder, "metadata.json");
  const more = existsSync(metadata)
    ? categories.parse(Object(readIconifyFile(metadata)).categories)
    : {};
  const categoryOf = new Map(
    Object.entries({ ...parsed.categories, ...more })
      .toReversed()
      .flatMap(([category, members]) => members.map((member) => [member, category])),
  );
  // Iconify's own component is `1em` wide and high, and sits on the baseline.
  const canvas = { grid: height, baseline: true };
  const glyphs = [...ids].map(([own, all]): OfferedGlyph => ({
    ...tagsOf(categoryOf.get(own), []),
    id: own,
    ids: all,
    exports: [],
    listed: [],
    export: before ? before + own : undefined,
    draw() {
      const { markup } = iconifyGlyph(`${name}#${before}${own}`, root);
      return { regular: inspectSvg(markup, "auto", { canvas, verbatim: true }).drawing };
    },
  }));
  return { package: name, module: set ? `${name}#${set}` : name, prefix, canvas, glyphs };
}
