import { readFileSync } from "node:fs";
import { expect, it } from "vitest";

// npm refuses the whole install if an optional peer is there in another version, even one that
// only another tool uses, as react-scripts does ESLint 8 and Rollup 2. So only the bundlers that an
// app chooses for itself have a lower bound.
it.each([
  ["eslint-plugin", {}],
  ["unplugin", { "@rspack/core": ">=1", next: ">=14", vite: ">=5" }],
])("%s has only optional peers, and bounds none that other tools bring", (name, bounded) => {
  const { peerDependencies, peerDependenciesMeta } = JSON.parse(
    readFileSync(new URL(`../../packages/${name}/package.json`, import.meta.url), "utf8"),
  );
  const ranges = Object.entries(peerDependencies).filter(([, range]) => range !== "*");
  expect(Object.fromEntries(ranges)).toEqual(bounded);
  for (const peer of Object.keys(peerDependencies)) {
    expect(peerDependenciesMeta[peer]).toEqual({ optional: true });
  }
});
