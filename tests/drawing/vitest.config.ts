import { defineProject } from "vitest/config";

export default defineProject({
  test: {
    name: "drawing",
    globalSetup: ["../support/chromium-setup.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
