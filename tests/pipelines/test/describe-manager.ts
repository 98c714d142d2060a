import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { installsOf } from "./manual.js";
import { clone, drawn, logo, MANAGERS, teamProject, write, type Manager } from "./projects.js";
import { sh } from "./shell.js";

/** A team's way with one package manager, as a single app and as a workspace. The steps run in order. */
export function describeManager(manager: Manager): void {
  const { run, node } = MANAGERS[manager];
  const { frozen, scriptless, production } = installsOf(manager);
  const draw = async (app: string) => (await sh(app, `${node} server.js`)).stdout;

  describe.each(["app", "workspace"] as const)(`%s under ${manager}`, (layout) => {
    let copy: Awaited<ReturnType<typeof clone>>;
    const unbuild = () => rmSync(join(copy.contract, "dist"), { recursive: true, force: true });
    beforeAll(async () => void (copy = await clone(manager, layout, "teammate")));

    test("draws a name that was added after the install, and check has no warning", async () => {
      const { app } = await teamProject(manager, layout);
      expect(await draw(app)).toMatch(drawn(10));
      expect((await sh(app, `${run} icon-contract check`)).stderr).not.toContain("Warning");
    });

    test("passes the app's own test after an install without scripts", async () => {
      await sh(copy.root, scriptless);
      expect(existsSync(join(copy.contract, "dist"))).toBe(false);
      expect((await sh(copy.app, `${manager} run test`)).stdout).toMatch(drawn(10));
    });

    test("is built by a teammate's install, which changes no file", async () => {
      await sh(copy.root, "git clean -xdfq");
      await sh(copy.root, frozen);
      expect(await draw(copy.app)).toMatch(drawn(10));
      expect((await sh(copy.root, "git status --porcelain")).stdout).toBe("");
    });

    test("packs a release, and nothing else", async () => {
      const own = { npm: "npm pack", pnpm: "pnpm pack", yarn: "yarn pack", bun: "bun pm pack" };
      const pack = manager === "yarn" && layout === "app" ? own.npm : own[manager];
      await sh(copy.contract, `${pack}; rm ./*.tgz`);
      write(copy.contract, { "icons/svg/acme-logo.svg": logo(12) });
      await expect(sh(copy.contract, pack)).rejects.toThrow(
        `Run \`${run} icon-contract release\`, and then try again.`,
      );
    });

    test("draws after a production install, which fails if nothing was built", async () => {
      write(copy.contract, { "icons/svg/acme-logo.svg": logo(12) });
      await sh(copy.app, `${manager} run build`);
      const reinstall = `rm -rf node_modules ./*/*/node_modules .yarn .pnp.*; ${production}`;
      await sh(copy.root, reinstall);
      expect(await draw(copy.app)).toMatch(drawn(12));

      unbuild();
      await expect(sh(copy.root, reinstall)).rejects.toThrow(
        /^(npm error |\S+ prepare: )?@acme\/icons is not built/m,
      );
    });
  });
}
