import { defineProject } from "vitest/config";

export default defineProject({ test: { name: "svg", testTimeout: 120_000 } });
