import { defineProject } from "vitest/config";

export default defineProject({ test: { name: "budgets", testTimeout: 120_000 } });
