import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { describe, expect, it } from "vitest";
import { FLUENT, parseFluentExport } from "@icon-contract/providers/fluent-export";

const require = createRequire(import.meta.url);
const { icons } = require("@icon-contract/icons/contract.json");

/** A provider's glyphs by name. Aliases of one glyph have the same value. */
type Glyphs = Map<string, unknown>;

const exportsOf = (provider: string): Glyphs =>
  new Map(Object.entries(require(provider)).filter(([, value]) => Object(value).render));

const PROVIDERS: Record<string, () => Glyphs> = {
  [FLUENT]: () =>
    new Map(
      Object.keys(require(FLUENT)).flatMap((name) => {
        const glyph = parseFluentExport(name)?.glyph;
        return glyph ? [[glyph, glyph]] : [];
      }),
    ),
  "lucide-react": () => exportsOf("lucide-react"),
  "@tabler/icons-react": () => exportsOf("@tabler/icons-react"),
  // Its index is read, since running it would load ten thousand files and all of MUI.
  "@mui/icons-material": () => {
    const index = require.resolve("@mui/icons-material").replace(/\.js$/, ".mjs");
    const names = readFileSync(index, "utf8").matchAll(/default as (\w+)/g);
    return new Map([...names].map(([, name]) => [name, name]));
  },
};

it("lists equivalents only for the providers that are checked here", () => {
  const listed = new Set(icons.flatMap(({ equivalents }) => Object.keys(equivalents)));
  expect(listed).toEqual(new Set(Object.keys(PROVIDERS)));
});

describe.each(Object.entries(PROVIDERS))("the equivalents in %s", (provider, readGlyphs) => {
  const entries = icons.flatMap(({ name, equivalents }) =>
    (equivalents[provider] ?? []).map((glyph) => ({ name, glyph })),
  );

  it("are all exported by it", () => {
    const glyphs = readGlyphs();
    expect(entries.filter(({ glyph }) => !glyphs.has(glyph))).toEqual([]);
  });

  it("give each picture to one name, whichever alias is written", () => {
    const glyphs = readGlyphs();
    const owners = new Map(entries.map(({ name, glyph }) => [glyphs.get(glyph), name]));
    expect(entries.filter(({ name, glyph }) => owners.get(glyphs.get(glyph)) !== name)).toEqual([]);
  });
});
