import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    projects: ["{packages,internal,apps,tests}/*/vitest*.config.ts"],
    maxWorkers: 2,
  },
});
