import { defineProject } from "vitest/config";

export default defineProject({
  test: {
    name: "compiler",
    globalSetup: "../../tests/support/chromium-setup.ts",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
