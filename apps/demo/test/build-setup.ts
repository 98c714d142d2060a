import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

// In a process of its own, because Vitest's NODE_ENV would give a development build.
export function buildDemo(args: string[]) {
  const vite = dirname(createRequire(import.meta.url).resolve("vite/package.json"));
  execFileSync(process.execPath, [join(vite, "bin/vite.js"), "build", ...args], {
    cwd: new URL("..", import.meta.url),
    env: { ...process.env, NODE_ENV: "production" },
    stdio: "inherit",
  });
}

export function setup() {
  const compiler = new URL("../../../packages/compiler/bin/icon-contract.js", import.meta.url);
  execFileSync(process.execPath, [fileURLToPath(compiler), "build"], {
    cwd: new URL("..", import.meta.url),
  });
  buildDemo([]);
}
