import { defineProject } from "vitest/config";

export default defineProject({ test: { name: "equivalents", testTimeout: 120_000 } });
