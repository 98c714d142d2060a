import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, it } from "vitest";
import { parseFluentExport } from "./fluent-export.js";

const GLYPH = /createFluentIcon\('(\w+)', "(\w+)"/g;

it("reads the size of every glyph that Fluent ships", () => {
  const manifest = createRequire(import.meta.url).resolve("@fluentui/react-icons/package.json");
  const folder = join(manifest, "../lib/atoms/svg");
  const glyphs = readdirSync(folder)
    .filter((file) => file.endsWith(".js"))
    .flatMap((file) => [...readFileSync(join(folder, file), "utf8").matchAll(GLYPH)]);
  const misread = glyphs
    .filter(([, name, width]) => {
      const parsed = parseFluentExport(name);
      // A few drawings are a pixel wider than their name says.
      const widths = parsed?.size ? [`${parsed.size}`, `${parsed.size + 1}`] : ["1em"];
      return !parsed || !widths.includes(width);
    })
    .map(([, name, width]) => `${name} ${width}`);

  expect(glyphs.length).toBeGreaterThan(10_000);
  expect(misread).toEqual([]);
});

it.each(["bundleIcon", "FluentIcon", "Regular", "iconFilledClassName"])(
  "takes %s for no glyph",
  (name) => expect(parseFluentExport(name)).toBeUndefined(),
);
