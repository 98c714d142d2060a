import { defineProject } from "vitest/config";
import { generatedAlias } from "../../tests/support/generated-alias.js";

export default defineProject({
  resolve: { alias: [generatedAlias] },
  test: {
    name: "compiler",
    // Node loads a built contract itself, so that the alias leaves its own data modules alone.
    server: { deps: { external: [/\/dist\/esm\//] } },
    globalSetup: "../../tests/support/chromium-setup.ts",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
