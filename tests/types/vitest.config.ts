import { defineProject } from "vitest/config";

export default defineProject({
  test: {
    name: "types",
    testTimeout: 120_000,
    typecheck: { enabled: true, tsconfig: "tsconfig.json" },
  },
});
