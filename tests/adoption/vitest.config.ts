import { defineProject } from "vitest/config";

export default defineProject({
  test: {
    name: "adoption",
    globalSetup: ["../support/chromium-setup.ts"],
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
