import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { compileContract } from "../../compile-contract.js";
import { packageRoot } from "../../package-root.js";
import { runCommand } from "../run-command.js";

const require = createRequire(import.meta.url);

export const ABOUT = ["--meaning", "Marks a thing.", "--category", "shapes"];

/** A bar whose width tells it from other artwork. */
export function bar(width: number) {
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 20"><path d="M1 4h${width}v12H1z"/></svg>`;
}

export function definition(name: string, extra = "", since = "1.0.0") {
  return `import type { IconDefinition } from "../compiler/icon-definition.js";

export default {
  regular: { svg: "svg/${name}.svg" },
  meaning: "Stands for ${name}.",
  category: "actions",
  keywords: [],
  since: "${since}",${extra && `\n  ${extra},`}
} satisfies IconDefinition;
`;
}

/** A temporary icons package with no definitions, which borrows the checkout's dependencies. */
export function emptyWorkspace() {
  const repository = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "icons workspace-")));
  onTestFinished(() => fs.rmSync(repository, { recursive: true, force: true }));
  const root = join(repository, "packages/icons");
  const read = (path: string) => fs.readFileSync(join(root, path), "utf8");

  function write(path: string, content: string | Uint8Array) {
    fs.mkdirSync(dirname(join(root, path)), { recursive: true });
    fs.writeFileSync(join(root, path), content);
  }

  for (const file of ["tsconfig.json", "../../tsconfig.base.json", "../../.prettierrc.json"]) {
    write(file, fs.readFileSync(join(packageRoot, file)));
  }
  for (const file of ["compiler/icon-definition.ts", "src/catalog/icon-categories.ts"]) {
    write(file, fs.readFileSync(join(packageRoot, file)));
  }
  write("package.json", '{\n  "name": "icons",\n  "version": "1.0.0",\n  "type": "module"\n}\n');
  fs.symlinkSync(join(packageRoot, "node_modules"), join(root, "node_modules"), "junction");

  const workspace = {
    root,
    repository,
    read,
    write,
    has: (path: string) => fs.existsSync(join(root, path)),
    remove: (path: string) => fs.rmSync(join(root, path), { recursive: true }),
    version: () => JSON.parse(read("package.json")).version,
    snapshot: () => JSON.parse(read("contract.snapshot.json")),
    setVersion: (version: string) => workspace.edit("package.json", workspace.version(), version),

    /** tests/own-contract runs the real packaging, which takes seconds. */
    buildDist: async () => write("dist/contract.json", read("generated/assets/contract.json")),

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
      const code = await runCommand(args, {
        root,
        cwd: repository,
        log: (line) => out.push(line),
        warn: (line) => err.push(line),
        buildDist: workspace.buildDist,
      });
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
      write("../../new.svg", bar(width));
      return workspace.succeed("add", name, "--svg", "new.svg", ...ABOUT);
    },
  };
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
