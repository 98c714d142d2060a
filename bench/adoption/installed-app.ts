import { cpSync, rmSync } from "node:fs";
import { basename } from "node:path";
import { pnpm, type Tarballs } from "../../tests/support/pack.js";
import { binPath, run } from "../../tests/support/run.js";
import { temporaryFolder } from "./app-folder.js";

const INSTALL_FLAGS = ["--prefer-offline", "--ignore-scripts"];

/** A folder that goes when the process ends, unless it `isKept`. */
export function workFolder(isKept: boolean | undefined): string {
  const folder = temporaryFolder();
  process.on("exit", () => {
    if (isKept) console.error(`Kept ${folder}`);
    else rmSync(folder, { recursive: true, force: true });
  });
  return folder;
}

export function copyApp(checkout: string, app: string): void {
  const filter = (path: string): boolean => !/^(node_modules|\.git|dist)$/.test(basename(path));
  cpSync(checkout, app, { recursive: true, filter });
}

export async function installApp(app: string): Promise<void> {
  await pnpm(["install", "--no-frozen-lockfile", ...INSTALL_FLAGS], app);
}

/** Gives an installed app our tools and an empty contract, and adopts the icons under `paths`. */
export async function adoptInstalled(
  app: string,
  { icons, compiler, unplugin }: Tarballs,
  paths: readonly string[],
): Promise<void> {
  const command = (...args: string[]): Promise<unknown> =>
    run(binPath(app, "icon-contract"), args, { cwd: app });
  await pnpm(["add", "--save-dev", ...INSTALL_FLAGS, icons, compiler, unplugin], app);
  await command("init", "icons", "--name=@acme/icons", "--empty");
  await installApp(app);
  await command("adopt", ...paths);
}
