import { defineProject } from "vitest/config";

/** The picker's tests in one engine. */
export function pickerProject(engine) {
  return defineProject({
    test: {
      name: engine === "chromium" ? "picker" : `picker-${engine}`,
      provide: { engine },
      include: [engine === "chromium" ? "*.test.ts" : "*.engines.test.ts"],
      globalSetup: ["../browser/test/engine-setup.ts"],
      testTimeout: 180_000,
      hookTimeout: 300_000,
      expect: { poll: { timeout: 30_000 } },
    },
  });
}
