import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished } from "vitest";
import { runCommand } from "../commands/run-command.js";
import { compileContract } from "../compile/compile-contract.js";

const require = createRequire(import.meta.url);

export const compilerRoot = fileURLToPath(new URL("../..", import.meta.url));
export const standardRoot = join(compilerRoot, "../icons");

export const ABOUT = ["--meaning", "Marks a thing.", "--category", "shapes"];

/** A bar whose width tells it from other artwork. */
export function bar(width: number) {
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 20"><path d="M1 4h${width}v12H1z"/></svg>`;
}

export function definition(name: string, extra = "", since = "1.0.0") {
  return `import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: { svg: "svg/${name}.svg" },
  meaning: "Stands for ${name}.",
  category: "actions",
  keywords: [],
  since: "${since}",${extra && `\n  ${extra},`}
} satisfies IconDefinition;
`;
}

/** A temporary project that has the packages `installed`, by their folders. Its contract will be at `path`. */
export function project(path: string, installed: Record<string, string>) {
  const repository = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "icons workspace-")));
  onTestFinished(() => fs.rmSync(repository, { recursive: true, force: true }));
  const root = join(repository, path);
  const read = (path: string) => fs.readFileSync(join(root, path), "utf8");

  function write(path: string, content: string | Uint8Array) {
    fs.mkdirSync(dirname(join(root, path)), { recursive: true });
    fs.writeFileSync(join(root, path), content);
  }

  function install(name: string, folder: string) {
    const link = join(repository, "node_modules", name);
    fs.mkdirSync(dirname(link), { recursive: true });
    fs.rmSync(link, { force: true });
    fs.symlinkSync(folder, link, "junction");
  }
  for (const [name, folder] of Object.entries(installed)) install(name, folder);

  const workspace = {
    root,
    repository,
    read,
    write,
    install,
    has: (path: string) => fs.existsSync(join(root, path)),
    remove: (path: string) => fs.rmSync(join(root, path), { recursive: true }),
    version: () => JSON.parse(read("package.json")).version,
    snapshot: () => JSON.parse(read("contract.snapshot.json")),
    setVersion: (version: string) => workspace.edit("package.json", workspace.version(), version),

    defaultContract: undefined,
    /** A test's way in to the middle of a command. */
    progress: undefined,

    edit(path: string, from: string, to: string) {
      expect(read(path)).toContain(from);
      write(path, read(path).replace(from, to));
    },

    async icon(name: string) {
      return (await compileContract(root)).icons.find((icon) => icon.name === name);
    },

    /** Installs a made-up provider where the package resolves it. */
    provider(name: string, files: Record<string, string>) {
      const manifest = JSON.stringify({ name, version: "1.0.0", license: "MIT" });
      for (const [file, text] of Object.entries({ "package.json": manifest, ...files })) {
        write(`../node_modules/${name}/${file}`, text);
        // A real command is a new process, which has not loaded the earlier version.
        Reflect.deleteProperty(require.cache, join(root, "../node_modules", name, file));
      }
    },

    /** Every file and folder, with a hash of each file. */
    tree(folder = repository): string[] {
      return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
        const path = join(folder, entry.name);
        if (entry.isDirectory()) return [path, ...workspace.tree(path)];
        if (!entry.isFile()) return [];
        return `${path} ${createHash("sha1").update(fs.readFileSync(path)).digest("hex")}`;
      });
    },

    async run(...args: string[]) {
      const [out, err]: string[][] = [[], []];
      const terminal = {
        cwd: repository,
        log: (line) => out.push(line),
        warn: (line) => err.push(line),
        progress: workspace.progress,
      };
      const code = await runCommand(args, terminal, workspace.defaultContract);
      return { code, out: out.join("\n"), err: err.join("\n") };
    },

    /** Runs a command that must succeed and leave `check` passing. */
    async succeed(...args: string[]) {
      const result = await workspace.run(...args);
      expect(result.code, result.err).toBe(0);
      expect(await workspace.run("check")).toMatchObject({ code: 0, err: "" });
      return result;
    },

    /** Runs a command that must fail and leave the tree untouched. */
    async fail(...args: string[]) {
      const before = workspace.tree();
      const result = await workspace.run(...args);
      expect(result.code, result.out).not.toBe(0);
      expect(workspace.tree()).toEqual(before);
      return result;
    },

    /** Adds `name` with a bar as its artwork. */
    add(name: string, width = 18) {
      fs.writeFileSync(join(repository, "new.svg"), bar(width));
      return workspace.succeed("add", name, "--svg", "new.svg", ...ABOUT);
    },
  };
  return workspace;
}

/**
 * A pnpm workspace like this repository, with a contract that has no definitions and no config
 * file, as a fork's may not. It borrows the checkout's dependencies.
 */
export function emptyWorkspace() {
  const workspace = project("packages/icons", {
    "@icon-contract/icons": standardRoot,
    "@icon-contract/compiler": compilerRoot,
  });
  const { root, write } = workspace;
  for (const file of ["tsconfig.base.json", ".prettierrc.json"]) {
    write(`../../${file}`, fs.readFileSync(join(compilerRoot, "../..", file)));
  }
  write("../../package.json", '{ "scripts": { "icons": "icon-contract" } }');
  write("../../pnpm-workspace.yaml", "packages: [packages/*]");
  write("tsconfig.json", '{ "extends": "../../tsconfig.base.json", "include": ["icons"] }');
  write("package.json", '{\n  "name": "icons",\n  "version": "1.0.0",\n  "type": "module"\n}\n');
  fs.mkdirSync(join(root, "icons"));
  fs.symlinkSync(join(compilerRoot, "node_modules"), join(root, "node_modules"), "junction");
  workspace.defaultContract = root;
  return workspace;
}

/** A package whose release 1.0.0 has `edit`, `save` and `sign-out`. */
export async function releasedWorkspace() {
  const workspace = emptyWorkspace();
  for (const [index, name] of ["edit", "save", "sign-out"].entries()) {
    workspace.write(`icons/${name}.ts`, definition(name));
    workspace.write(`icons/svg/${name}.svg`, bar(index + 2));
  }
  await workspace.succeed("release");
  return workspace;
}
