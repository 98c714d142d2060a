import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, delimiter, dirname, join } from "node:path";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { blocksOf } from "../pipelines/test/manual.js";
import { pinnedPnpm } from "../support/pack.js";
import { outsideEnv, run, workspaceRoot } from "../support/run.js";
import { glyphsIn } from "./test/artwork.js";
import { exec } from "./test/consumer.js";

const folder = join(inject("consumersFolder"), "installing");
const clone = join(folder, "icon-contract");

const blocks = blocksOf("installing.md");

let env: NodeJS.ProcessEnv;

function follow(heading: string, cwd: string) {
  return run("sh", ["-euc", blocks[heading]], { cwd, env });
}

function newApp(name: string): string {
  const app = join(folder, name);
  cpSync(new URL("projects/my-app", import.meta.url), app, { recursive: true });
  return app;
}

beforeAll(async () => {
  // A copy rather than `git clone`, so that uncommitted work is tested too. It has nothing built.
  const unwanted = [".git", "node_modules", "dist", "generated"];
  cpSync(workspaceRoot, clone, {
    recursive: true,
    filter: (path) => path === workspaceRoot || !unwanted.includes(basename(path)),
  });
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"];
  for (const args of ["init", "add --all", "commit --no-gpg-sign --no-verify --message=Copy"]) {
    await run("git", [...author, ...args.split(" ")], { cwd: clone });
  }

  const which = ["--yes", "--prefer-offline", "--package", pinnedPnpm, "-c", "command -v pnpm"];
  const { stdout } = await run("npx", which, { cwd: folder });
  env = {
    PATH: [dirname(stdout.trim()), outsideEnv().PATH].join(delimiter),
    npm_config_audit: "false",
    npm_config_prefer_offline: "true",
  };
});

async function expectThePackagesToRun(app: string): Promise<void> {
  const { stdout: html } = await run("node", ["render.js"], { cwd: app });
  expect(glyphsIn(html)).toEqual(["sign-out"]);

  // One error, and so `delete` was found in the installed contract.
  await expect(exec(app, "eslint", ["--config", "lint.config.js", "src"])).rejects.toThrow(
    /delte.*icon-contract\/valid-name\s+✖ 1 problem/,
  );
  const audit = await exec(app, "icon-audit", ["src", "--json"]);
  expect(JSON.parse(audit.stdout).unknown).toMatchObject([{ name: "delte" }]);

  const lockfile = readdirSync(app).find((file) => file.includes("-lock."));
  expect(readFileSync(join(app, lockfile), "utf8")).not.toMatch(/@fluentui|lucide/);

  // The compiler finds the standard package, and all that it needs to import artwork.
  const logo =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><rect x="2" y="2" width="4" height="4"/></svg>';
  writeFileSync(join(app, "logo.svg"), logo);
  for (const command of [
    "init icons --name @acme/icons",
    "add acme-logo --svg logo.svg --meaning Acme. --category shapes",
    "release",
  ]) {
    await exec(app, "icon-contract", command.split(" "));
  }
  const render = readFileSync(join(app, "render.js"), "utf8").replaceAll(
    "@icon-contract/",
    "@acme/",
  );
  writeFileSync(join(app, "icons/render.js"), render);
  expect((await run("node", ["icons/render.js"], { cwd: app })).stdout).toBe(html);
  expect(readFileSync(join(app, "icons/dist/svg/acme-logo.svg"), "utf8")).toContain(
    'd="M5 5h10v10H5Z"',
  );
  const plugin = 'import plugin from "@icon-contract/unplugin/vite"; console.log(typeof plugin)';
  expect((await run("node", ["--input-type=module", "-e", plugin], { cwd: app })).stdout).toBe(
    "function\n",
  );
}

test("the tests below cover every block of commands on the page", () => {
  expect(Object.keys(blocks)).toEqual([
    "Pack the tarballs",
    "Add the tarballs with npm",
    "Add the tarballs with pnpm",
    // These two are run in tests/pipelines, which has the tools.
    "Add the tarballs with Yarn 4",
    "Add the tarballs with Bun",
    "Or install from git with pnpm",
  ]);
});

describe("tarballs packed in a fresh clone", () => {
  beforeAll(async () => void (await follow("Pack the tarballs", clone)));

  test.each(["npm", "pnpm"])("install and run with %s", async (packageManager) => {
    const app = newApp(`with-${packageManager}`);
    cpSync(join(folder, "my-app/vendor"), join(app, "vendor"), { recursive: true });
    await follow(`Add the tarballs with ${packageManager}`, app);
    await expectThePackagesToRun(app);
  });

  // For a git install, pnpm points TMPDIR deep into its store, and a Unix socket's path is cut at
  // 108 bytes. A build tool that opens one there, as the `tsx` command does, fails only when the
  // cut lands on an existing name. This folder makes it land there every time.
  test.each(["build", "prepack"])(
    "%s works where TMPDIR has no room for a socket",
    async (script) => {
      const TMPDIR = join(folder, "tmp").padEnd(108, "x");
      mkdirSync(TMPDIR, { recursive: true });
      const outputs = readdirSync(join(clone, "packages")).map((name) =>
        join(clone, "packages", name, "dist"),
      );
      for (const output of outputs) rmSync(output, { recursive: true, force: true });

      await run("pnpm", ["--filter", "./packages/*", "run", script], {
        cwd: clone,
        env: { ...env, TMPDIR },
      });

      expect(outputs.filter((output) => existsSync(output))).toEqual(outputs);
    },
  );
});

// pnpm installs the workspace and builds it, once for each package.
test("the packages install and run from a git URL", { timeout: 1_200_000 }, async () => {
  const app = newApp("from-git");
  await follow("Or install from git with pnpm", app);
  await expectThePackagesToRun(app);
});
