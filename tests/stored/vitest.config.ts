import { defineProject } from "vitest/config";

export default defineProject({
  test: {
    name: "stored",
    globalSetup: ["../support/chromium-setup.ts"],
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
