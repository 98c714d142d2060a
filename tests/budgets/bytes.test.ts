import { iconNames } from "@icon-contract/icons/contract";
import { expect, it } from "vitest";
import {
  bundledBytes,
  bytesOverReact,
  glyphModuleBytes,
  usingAllOf,
} from "../support/package-bytes.js";
import { workspaceRoot } from "../support/run.js";

it.each([
  [9500, "no plugin", undefined],
  [6500, "the pack", { delivery: "pack" }],
  [6500, "the endpoint", { delivery: { endpoint: "/icons" } }],
])(
  "adds at most %i B to a React app's entry, with every export and %s",
  async (budget, _, options) => {
    const source = await usingAllOf("@icon-contract/icons");
    const bytes = await bytesOverReact(workspaceRoot, source, options);
    // Less than a byte a name would mean that the package was left out of the build.
    expect(bytes).toBeGreaterThan(iconNames.length);
    expect(bytes).toBeLessThanOrEqual(budget);
  },
);

it("keeps ./contract within 2.5 kB", async () => {
  const bytes = await bundledBytes(
    workspaceRoot,
    await usingAllOf("@icon-contract/icons/contract"),
  );
  expect(bytes).toBeGreaterThan(iconNames.length);
  expect(bytes).toBeLessThanOrEqual(2500);
});

it("keeps the median glyph module within 450 B", () => {
  const sizes = glyphModuleBytes(workspaceRoot);
  expect(sizes).toHaveLength(iconNames.length);
  expect(sizes[Math.floor(sizes.length / 2)]).toBeLessThanOrEqual(450);
});
