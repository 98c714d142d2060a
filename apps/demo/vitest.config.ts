import { defineProject } from "vitest/config";

export default defineProject({
  test: {
    name: "demo",
    globalSetup: ["../../tests/support/chromium-setup.ts", "./test/build-setup.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
