import { defineProject } from "vitest/config";

export default defineProject({ test: { name: "providers", testTimeout: 120_000 } });
