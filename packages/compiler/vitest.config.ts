import { fileURLToPath } from "node:url";
import { defineProject } from "vitest/config";

export default defineProject({
  resolve: {
    // Some tests draw with the run time's source, which imports the standard contract's data.
    alias: [
      {
        find: /^(\.\.\/)+generated\//,
        replacement: fileURLToPath(new URL("../icons/dist/esm/generated/", import.meta.url)),
      },
    ],
  },
  test: {
    name: "compiler",
    // Node loads a built contract itself, so that the alias leaves its own data modules alone.
    server: { deps: { external: [/\/dist\/esm\//] } },
    globalSetup: "../../tests/support/chromium-setup.ts",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
