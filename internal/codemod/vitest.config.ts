import { defineProject } from "vitest/config";

export default defineProject({ test: { name: "codemod", testTimeout: 120_000 } });
