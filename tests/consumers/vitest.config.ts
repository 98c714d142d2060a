import { defineProject } from "vitest/config";

export default defineProject({
  test: {
    name: "consumers",
    // The tests under projects/ belong to the consumers, whose own runners start them.
    include: ["*.test.ts"],
    globalSetup: ["../support/chromium-setup.ts", "test/pack-setup.ts"],
    testTimeout: 600_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
