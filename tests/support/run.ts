import { spawn } from "node:child_process";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const workspaceRoot = fileURLToPath(new URL("../..", import.meta.url));

// What pnpm, npx and Vitest set for their own children. NODE_PATH alone would let a project in the
// temp folder resolve the workspace's packages, and so hide a missing dependency.
const INHERITED =
  /^(NODE_(ENV|PATH)|VITEST.*|TEST(_RUN_FOLDER)?|MODE|DEV|PROD|SSR|BASE_URL|FORCE_COLOR|INIT_CWD|PNPM_(PACKAGE_NAME|SCRIPT_SRC_DIR)|npm_(command|execpath|(package|lifecycle)_.*|config_(call|frozen_lockfile|local_prefix|package|user_agent|yes)))$/;

/** The environment of a user's own shell, with nothing in it that leads back to the workspace. */
export function outsideEnv(): NodeJS.ProcessEnv {
  const own = Object.entries(process.env).filter(([key]) => !INHERITED.test(key));
  const folders = (process.env.PATH ?? "").split(delimiter);
  return {
    ...Object.fromEntries(own),
    PATH: folders.filter((folder) => !folder.startsWith(workspaceRoot)).join(delimiter),
    NO_COLOR: "1",
    NEXT_TELEMETRY_DISABLED: "1",
  };
}

export function binPath(app: string, command: string): string {
  return join(app, "node_modules", ".bin", command);
}

export interface RunOptions {
  cwd: string;
  env?: NodeJS.ProcessEnv;
}

export interface Output {
  stdout: string;
  stderr: string;
}

/** Runs a command to its end in `outsideEnv()`. Rejects with all that it printed if it fails. */
export function run(command: string, args: string[], { cwd, env }: RunOptions): Promise<Output> {
  const child = spawn(command, args, {
    cwd,
    env: { ...outsideEnv(), ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const output: Output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text: string) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text: string) => (output.stderr += text));

  return new Promise((resolve, reject) => {
    child.on("error", reject);
    child.on("close", (code, signal) => {
      if (code === 0) return resolve(output);
      const summary = `${[command, ...args].join(" ")} ended with ${code ?? signal} in ${cwd}`;
      reject(new Error(`${summary}\n${output.stdout}\n${output.stderr}`));
    });
  });
}
