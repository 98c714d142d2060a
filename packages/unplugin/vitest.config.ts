import { defineProject } from "vitest/config";

export default defineProject({ test: { name: "unplugin", testTimeout: 60_000 } });
