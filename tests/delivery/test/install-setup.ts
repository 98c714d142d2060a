import { cpSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { installProject, packPackages } from "../../support/pack.js";

/** Installs one project for every test file. Set KEEP_CONSUMERS=1 to look at it afterwards. */
export async function setup(project) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "icon-contract-delivery-")));
  const { icons, compiler, unplugin } = await packPackages(folder);
  const app = join(folder, "app");
  cpSync(new URL("../project", import.meta.url), app, { recursive: true });
  await installProject(app, {
    dependencies: {
      "@icon-contract/icons": icons,
      "@icon-contract/compiler": compiler,
      "@icon-contract/unplugin": unplugin,
    },
  });
  project.provide("deliveryApp", app);

  return () => {
    if (process.env.KEEP_CONSUMERS) console.log(`The delivery project is in ${app}`);
    else rmSync(folder, { recursive: true, force: true });
  };
}
