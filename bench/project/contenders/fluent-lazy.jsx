import { lazy, Suspense } from "react";
import { loaders } from "../generated/fluent-loaders.js";

export { names } from "../generated/menu.js";

const glyphs = Object.fromEntries(
  Object.entries(loaders).map(([name, load]) => [name, lazy(load)]),
);

export const preload = (names) => Promise.all(names.map((name) => loaders[name]()));

export function icon(name) {
  const Glyph = glyphs[name];
  return (
    <Suspense>
      <Glyph fontSize={20} />
    </Suspense>
  );
}
