import { defineProject } from "vitest/config";

export default defineProject({ test: { name: "internal", testTimeout: 60_000 } });
