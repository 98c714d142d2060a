import { defineProject } from "vitest/config";

export default defineProject({
  test: {
    name: "browser",
    globalSetup: ["../support/chromium-setup.ts", "test/build-pages.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
