import { defineProject } from "vitest/config";

export default defineProject({
  test: {
    name: "delivery",
    include: ["*.test.ts"],
    globalSetup: ["../support/chromium-setup.ts", "test/install-setup.ts"],
    testTimeout: 600_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
