import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run, workspaceRoot, type Output } from "./run.js";
import { sharedFolder } from "./shared-folder.js";

export interface Tarballs {
  icons: string;
  compiler: string;
  eslintPlugin: string;
  unplugin: string;
}

export interface InstallOptions {
  /** Versions or tarball paths by package name, on top of those in the project's package.json. */
  dependencies: Record<string, string>;
  /** @defaultValue `"pnpm"` */
  packageManager?: "npm" | "pnpm";
}

interface Manifest {
  packageManager?: string;
  dependencies?: Record<string, string>;
}

function readManifest(folder: string): Manifest {
  const path = join(folder, "package.json");
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
}

/** The workspace's own pnpm, as npx takes it. The machine need not have one installed. */
export const pinnedPnpm = readManifest(workspaceRoot).packageManager ?? "pnpm";

export function pnpm(args: string[], cwd: string): Promise<Output> {
  return run("npx", ["--yes", "--prefer-offline", pinnedPnpm, ...args], { cwd });
}

const PACKAGES = ["icons", "compiler", "eslint-plugin", "unplugin"];

async function packInto(destination: string): Promise<void> {
  mkdirSync(destination, { recursive: true });
  await Promise.all(
    PACKAGES.map((name) =>
      // `prepack` would empty and rebuild `dist` while other tests are reading it.
      pnpm(
        ["pack", "--config.ignore-scripts=true", "--out", join(destination, `${name}.tgz`)],
        join(workspaceRoot, "packages", name),
      ),
    ),
  );
}

/**
 * Packs the packages, as `pnpm build` last left them, into the folder `destination`. A test run
 * packs them once, and copies them from then on.
 */
export async function packPackages(destination: string): Promise<Tarballs> {
  if (!existsSync(join(workspaceRoot, "packages/icons/dist"))) {
    throw new Error("There is nothing to pack. Run `pnpm build` first.");
  }
  const shared = process.env.TEST_RUN_FOLDER && join(process.env.TEST_RUN_FOLDER, "tarballs");
  if (shared) {
    cpSync(await sharedFolder(shared, () => packInto(shared)), destination, { recursive: true });
  } else {
    await packInto(destination);
  }
  const tarball = (name: string): string => join(destination, `${name}.tgz`);
  return {
    icons: tarball("icons"),
    compiler: tarball("compiler"),
    eslintPlugin: tarball("eslint-plugin"),
    unplugin: tarball("unplugin"),
  };
}

/**
 * Installs a project in `folder`, which should be outside the workspace. A folder without a
 * package.json gets one.
 *
 * @example
 * const { icons } = await packPackages(temp);
 * await installProject(join(temp, "app"), {
 *   dependencies: { "@icon-contract/icons": icons, react: "19.3.1" },
 * });
 */
export async function installProject(
  folder: string,
  { dependencies, packageManager = "pnpm" }: InstallOptions,
): Promise<void> {
  const own = readManifest(folder);
  const manifest = {
    private: true,
    ...own,
    dependencies: { ...own.dependencies, ...dependencies },
  };
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest, null, 2));

  const args = ["install", "--prefer-offline", "--ignore-scripts"];
  if (packageManager === "pnpm") await pnpm(args, folder);
  else await run("npm", [...args, "--no-audit", "--no-fund"], { cwd: folder });
}
