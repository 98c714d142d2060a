import { defineProject } from "vitest/config";

export default defineProject({
  test: {
    name: "backends",
    globalSetup: "../support/chromium-setup.ts",
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
