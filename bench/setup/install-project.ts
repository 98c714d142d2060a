import { cpSync } from "node:fs";
import { join } from "node:path";
import { installProject, packPackages } from "../../tests/support/pack.js";

/** Installs our tarballs and the peers in a project under `folder`, and returns its path. */
export async function installBenchProject(folder: string): Promise<string> {
  const project = join(folder, "project");
  const { icons, eslintPlugin, unplugin } = await packPackages(folder);
  cpSync(new URL("../project", import.meta.url), project, { recursive: true });
  await installProject(project, {
    dependencies: {
      "@icon-contract/icons": icons,
      "@icon-contract/eslint-plugin": eslintPlugin,
      "@icon-contract/unplugin": unplugin,
    },
  });
  return project;
}
