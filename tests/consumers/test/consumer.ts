import { cpSync } from "node:fs";
import { join } from "node:path";
import { inject } from "vitest";
import { installProject, type InstallOptions } from "../../support/pack.js";
import { binPath, run, type Output } from "../../support/run.js";
import { sharedFolder } from "../../support/shared-folder.js";

const REACT_18 = {
  react: "18.3.1",
  "react-dom": "18.3.1",
  "@types/react": "18.3.33",
  "@types/react-dom": "18.3.7",
};

// One app is installed by npm and one by pnpm, so both layouts of node_modules are covered.
const CONSUMERS = {
  "react-18": { project: "app", dependencies: REACT_18, packageManager: "npm" },
  "react-19": { project: "app", dependencies: {} },
  next: { project: "next", dependencies: {} },
  stacks: { project: "stacks", dependencies: {} },
  libraries: { project: "libraries", dependencies: {} },
} satisfies Record<string, InstallOptions & { project: string }>;

export const REACT_APPS = ["react-18", "react-19"] as const;

async function install(name: keyof typeof CONSUMERS, folder: string): Promise<void> {
  const { project, dependencies, ...options } = CONSUMERS[name];
  cpSync(new URL(`../projects/${project}`, import.meta.url), folder, { recursive: true });
  await installProject(folder, {
    ...options,
    dependencies: { ...dependencies, "@icon-contract/icons": inject("tarballs").icons },
  });
}

/** The folder of an installed consumer. The first test file to ask installs it, and others wait. */
export function consumer(name: keyof typeof CONSUMERS): Promise<string> {
  const folder = join(inject("consumersFolder"), name);
  return sharedFolder(folder, () => install(name, folder));
}

/** Runs a command that the consumer has installed. */
export function exec(app: string, command: string, args: string[], env = {}): Promise<Output> {
  return run(binPath(app, command), args, { cwd: app, env });
}
