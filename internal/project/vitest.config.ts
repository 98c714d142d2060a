import { defineProject } from "vitest/config";

export default defineProject({ test: { name: "project", testTimeout: 120_000 } });
