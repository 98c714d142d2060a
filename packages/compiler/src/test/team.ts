import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compilerRoot, project, releasedWorkspace, standardRoot } from "./workspace.js";

export const CONFIG = "icon-contract.config.ts";

/** An npm app with our packages and React installed, and no contract yet. It will be in `icons`. */
export function newApp(standard = standardRoot) {
  const app = project("icons", {
    "@icon-contract/icons": standard,
    react: join(compilerRoot, "node_modules/react"),
    "react-dom": join(compilerRoot, "node_modules/react-dom"),
  });
  app.write("../package.json", '{\n  "name": "app"\n}\n');
  app.write("../package-lock.json", "{}\n");
  return app;
}

/** A standard package that a test can change. Its release 1.0.0 has `edit`, `save` and `sign-out`. */
export async function smallStandard() {
  const standard = await releasedWorkspace();
  standard.write("dist/runtime.json", readFileSync(join(standardRoot, "dist/runtime.json")));
  return standard;
}

/** An app whose contract takes `taken` from a small standard package. */
export async function teamApp(taken: string | string[] = "all") {
  const standard = await smallStandard();
  const app = newApp(standard.root);
  await app.succeed("init", "icons", "--name", "@acme/icons");
  if (taken !== "all") {
    app.edit(CONFIG, 'standard: "all"', `standard: ${JSON.stringify(taken)}`);
    await app.succeed("build");
  }
  const manifest = () => JSON.parse(app.read("dist/contract.json"));
  return Object.assign(app, {
    standard,
    manifest,
    /** Each current name, with its former ones. */
    names: () => manifest().icons.map((icon) => [icon.name, ...icon.formerNames].join(" ")),
    picture: (name: string) => app.read(`dist/svg/${name}.svg`),
  });
}
