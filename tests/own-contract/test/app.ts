import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { installProject } from "../../support/pack.js";
import { run } from "../../support/run.js";

const require = createRequire(import.meta.url);
const asInWorkspace = (name: string) => [name, require(`${name}/package.json`).version];

/** An app in `folder` that has installed React and `tarball`, as `@acme/icons`. */
export async function installApp(folder: string, tarball: string) {
  const react = ["react", "react-dom", "@types/react", "@types/react-dom"].map(asInWorkspace);
  await installProject(folder, {
    dependencies: { "@acme/icons": tarball, ...Object.fromEntries(react) },
  });
  const node = (...args: string[]) => run(process.execPath, args, { cwd: folder });

  return {
    folder,
    require: createRequire(join(folder, "app.js")),

    /** Compiles a module with strict types, runs it, and gives the JSON that it prints. */
    async compileAndRun(source: string) {
      writeFileSync(join(folder, "app.tsx"), source);
      const options = "--strict --skipLibCheck --jsx react-jsx --module nodenext --target es2022";
      await node(require.resolve("typescript/bin/tsc"), ...options.split(" "), "app.tsx");
      return JSON.parse((await node("app.js")).stdout);
    },
  };
}
