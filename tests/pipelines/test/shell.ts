import { readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { inject } from "vitest";
import { installProject, pinnedPnpm } from "../../support/pack.js";
import { outsideEnv, run, type Output } from "../../support/run.js";
import { sharedFolder } from "../../support/shared-folder.js";

export const TOOLS = {
  "@biomejs/biome": "2.6.11",
  "@yarnpkg/cli-dist": "4.18.1",
  bun: "1.5.0",
  pnpm: pinnedPnpm.split("@")[1],
  turbo: "2.11.14",
};

export const scratch = (...path: string[]) => join(inject("consumersFolder"), ...path);

async function installTools(folder: string): Promise<void> {
  await installProject(folder, { dependencies: TOOLS, packageManager: "npm" });
  // Bun's install script would only link the program, which comes in a package for each platform.
  const platforms = join(folder, "node_modules/@oven");
  const program = join(platforms, readdirSync(platforms).sort()[0], "bin/bun");
  for (const command of ["bun", "bunx"]) {
    rmSync(join(folder, "node_modules/.bin", command));
    symlinkSync(program, join(folder, "node_modules/.bin", command));
  }
}

async function toolsEnv(): Promise<NodeJS.ProcessEnv> {
  const tools = await sharedFolder(scratch("tools"), () => installTools(scratch("tools")));
  const registry = (await run("npm", ["config", "get", "registry"], { cwd: tools })).stdout.trim();
  return {
    PATH: [join(tools, "node_modules/.bin"), outsideEnv().PATH].join(delimiter),
    // Installs are as on a developer's machine, unless a command freezes the lockfile.
    CI: undefined,
    DO_NOT_TRACK: "1",
    TURBO_TELEMETRY_DISABLED: "1",
    TURBO_NO_UPDATE_NOTIFIER: "1",
    YARN_ENABLE_TELEMETRY: "0",
    YARN_ENABLE_IMMUTABLE_INSTALLS: "false",
    YARN_NPM_REGISTRY_SERVER: registry,
    BUN_CONFIG_REGISTRY: registry,
    // Bun would keep an earlier run's tarballs, which have the same names.
    BUN_INSTALL_CACHE_DIR: scratch("bun-cache"),
    npm_config_audit: "false",
    npm_config_fund: "false",
    npm_config_prefer_offline: "true",
    npm_config_update_notifier: "false",
    GIT_AUTHOR_NAME: "Test",
    GIT_AUTHOR_EMAIL: "test@example.invalid",
    GIT_COMMITTER_NAME: "Test",
    GIT_COMMITTER_EMAIL: "test@example.invalid",
  };
}

let env: Promise<NodeJS.ProcessEnv> | undefined;

/** Runs lines of shell with every package manager on the path, and stops at the first failure. */
export async function sh(cwd: string, script: string, more = {}): Promise<Output> {
  const options = { cwd, env: { ...(await (env ??= toolsEnv())), ...more } };
  return run("sh", ["-ec", script], options).catch((error) => {
    // Yarn keeps what a failed script printed in a file.
    const log = /logs can be found here: (.*?\.log)/.exec(error.message)?.[1];
    throw log ? new Error(error.message + readFileSync(log, "utf8")) : error;
  });
}
