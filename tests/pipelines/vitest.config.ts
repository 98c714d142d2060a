import { defineProject } from "vitest/config";

export default defineProject({
  test: {
    name: "pipelines",
    include: ["*.test.ts"],
    globalSetup: ["../consumers/test/pack-setup.ts"],
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
