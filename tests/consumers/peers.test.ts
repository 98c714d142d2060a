import { readFileSync } from "node:fs";
import { expect, it } from "vitest";

// npm refuses the whole install if an optional peer is there in another version, even one that
// only a dependency brought, as react-scripts brings ESLint 8 and Rollup 2.
it.each(["eslint-plugin", "unplugin"])("%s has no peer that can block an install", (name) => {
  const { peerDependencies, peerDependenciesMeta } = JSON.parse(
    readFileSync(new URL(`../../packages/${name}/package.json`, import.meta.url), "utf8"),
  );
  expect(new Set(Object.values(peerDependencies))).toEqual(new Set(["*"]));
  for (const peer of Object.keys(peerDependencies)) {
    expect(peerDependenciesMeta[peer]).toEqual({ optional: true });
  }
});
