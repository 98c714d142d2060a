import { defineProject } from "vitest/config";

export default defineProject({ test: { name: "syntax", testTimeout: 120_000 } });
