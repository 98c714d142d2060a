import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";
import { run, workspaceRoot } from "../../support/run.js";

export const compiler = join(workspaceRoot, "packages/compiler/bin/icon-contract.js");

const PACKAGES = `@emotion/react @emotion/styled @fluentui/react-icons @heroicons/react
  @mui/icons-material @mui/material @phosphor-icons/react @radix-ui/react-icons @tabler/icons-react
  @primer/octicons-react phosphor-react @types/react @types/react-dom lucide-react react react-dom react-icons`.split(
  /\s+/,
);

const temp = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "icon adoption-")));
afterAll(() => fs.rmSync(temp, { recursive: true, force: true }));

interface Options {
  /** Whether the contract starts with the standard names. */
  standard?: boolean;
  /** Packages that come from another of the workspace's, by their names in the app. */
  aliases?: Record<string, string>;
}

/** An app with every provider and a new contract, but no ESLint, and no link to the contract yet. */
export async function createApp(
  files: Record<string, string | Buffer>,
  { standard, aliases = {} }: Options = {},
) {
  const root = fs.mkdtempSync(join(temp, "app-"));
  const path = (file: string) => join(root, file);
  const command = (...args: string[]) => run(process.execPath, [compiler, ...args], { cwd: root });
  const app = {
    root,
    path,
    command,
    read: (file: string) => fs.readFileSync(path(file), "utf8"),
    write(file: string, content: string | Buffer) {
      fs.mkdirSync(dirname(path(file)), { recursive: true });
      fs.writeFileSync(path(file), content);
    },
    link(name: string, folder: string) {
      fs.mkdirSync(dirname(path(`node_modules/${name}`)), { recursive: true });
      fs.symlinkSync(fs.realpathSync(folder), path(`node_modules/${name}`), "junction");
    },
    adopt: async (...args: string[]) =>
      JSON.parse((await command("adopt", "--json", ...args)).stdout),
    /** Each file's time of change, by its path. */
    stamps(folder = root): Record<string, number> {
      const entries = fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
        const file = join(folder, entry.name);
        if (entry.isDirectory()) return Object.entries(app.stamps(file));
        return entry.isFile() ? [[file.slice(root.length + 1), fs.statSync(file).mtimeMs]] : [];
      });
      return Object.fromEntries(entries);
    },
  };

  for (const name of PACKAGES)
    app.link(name, join(workspaceRoot, "node_modules", aliases[name] ?? name));
  for (const name of ["icons", "compiler"])
    app.link(`@icon-contract/${name}`, join(workspaceRoot, "packages", name));
  for (const [file, content] of Object.entries({
    "package.json": "{}\n",
    "package-lock.json": "{}",
    ...files,
  }))
    app.write(file, content);
  await command("init", "icons", "--name", "@acme/icons", ...(standard ? [] : ["--empty"]));
  return app;
}
