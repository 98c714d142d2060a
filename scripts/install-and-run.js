// Lets `npm start` and `npm test` work on a machine that has only Node and npm:
// npx fetches the pinned pnpm and puts it on PATH for every script below this one.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

const root = new URL("..", import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));

function pnpm(...args) {
  const { status, error } = spawnSync("npx", ["--yes", packageManager, ...args], {
    cwd: root,
    stdio: "inherit",
    // On Windows npx is a batch file, which only a shell can start.
    shell: process.platform === "win32",
  });
  if (error) console.error(`Could not run ${packageManager} through npx: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

pnpm("install", "--frozen-lockfile");
pnpm("run", ...process.argv.slice(2));
