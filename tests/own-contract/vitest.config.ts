import { defineProject } from "vitest/config";

export default defineProject({
  test: { name: "own-contract", testTimeout: 600_000, hookTimeout: 1_200_000 },
});
