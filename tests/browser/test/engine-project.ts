import { defineProject } from "vitest/config";
import { generatedAlias } from "../../support/generated-alias.js";

/** The same test files, run in one engine. */
export function engineProject(engine) {
  return defineProject({
    resolve: { alias: [generatedAlias] },
    test: {
      name: engine,
      provide: { engine },
      exclude: engine === "chromium" ? [] : ["*.chromium.test.ts"],
      include: ["*.test.ts"],
      globalSetup: ["test/engine-setup.ts", "test/build-pages.ts"],
      testTimeout: 180_000,
      hookTimeout: 180_000,
      expect: { poll: { timeout: 60_000 } },
    },
  });
}
