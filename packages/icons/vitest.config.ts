import { fileURLToPath } from "node:url";
import { defineProject } from "vitest/config";

export default defineProject({
  resolve: {
    // The run time imports the data modules that the compiler writes beside its built form.
    alias: [
      {
        find: /^(\.\.\/)+generated\//,
        replacement: fileURLToPath(new URL("dist/esm/generated/", import.meta.url)),
      },
    ],
  },
  test: {
    name: "icons",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
