import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { exec } from "../consumers/test/consumer.js";
import { expectWorkingStylesheet } from "../consumers/test/stylesheet.js";
import { drawnIcons, regular, useBrowser } from "../consumers/test/visit.js";
import { run } from "../support/run.js";
import { iconContract, MANAGERS, readJson, teamApp } from "./test/team-app.js";
import { drawnBox, LOGO_BOX, vite } from "./test/team-page.js";

const TSC = [
  "--noEmit",
  "--strict",
  "--jsx",
  "react-jsx",
  "--target",
  "es2022",
  "--types",
  "react",
];
const ESLINT = ["--config", "lint.config.js", "--max-warnings", "0"];

const newVisit = useBrowser();

function writeMisspelt(app: string): string {
  mkdirSync(join(app, "out"), { recursive: true });
  const source =
    'import { Icon } from "@acme/icons";\nexport const a = <Icon name="acme-lgo" />;\n';
  writeFileSync(join(app, "out/misspelt.tsx"), source);
  return "out/misspelt.tsx";
}

describe.each(MANAGERS)("after init, add and release under %s", (manager) => {
  test("no icon provider has been installed", async () => {
    const modules = join(await teamApp(manager), "node_modules");
    const installed = readdirSync(manager === "pnpm" ? join(modules, ".pnpm") : modules);
    expect(installed.filter((name) => name.startsWith("react-dom"))).toHaveLength(1);
    expect(installed.filter((name) => /fluentui|lucide|tabler|@mui/.test(name))).toEqual([]);
  });

  test("the release is recorded, check passes, and a build changes no committed file", async () => {
    const app = await teamApp(manager);
    const snapshot = readJson(app, "icons/contract.snapshot.json");
    expect(Object.keys(snapshot.icons)).toEqual(expect.arrayContaining(["acme-logo", "delete"]));
    expect(existsSync(join(app, "icons/CHANGELOG.md"))).toBe(true);

    expect((await iconContract(app, "check")).stderr).toBe("");
    await iconContract(app, "build");
    const status = await run("git", ["status", "--porcelain", "icons", "package.json"], {
      cwd: app,
    });
    expect(status.stdout).toBe("");
  });

  test.each(Object.entries(vite))(
    "vite %s draws its own name and standard ones",
    async (_, serve) => {
      const url = await serve(await teamApp(manager), "team");
      const { page, problems, scripts } = await newVisit();
      await page.goto(url);

      await expect.poll(() => drawnBox(page, "acme-logo")).toEqual(LOGO_BOX);
      await expect
        .poll(async () => (await drawnIcons(page)).slice(1))
        .toEqual(regular(["back", "delete"]));
      const fetched = (await scripts()).flatMap(({ glyphs }) => glyphs);
      expect(fetched.sort()).toEqual(["back", "delete"]);
      await expectWorkingStylesheet(page);
      expect(problems).toEqual([]);
    },
  );

  // Projects often check every file under their root, so the contract's own sources are in too.
  test("a misspelt name is the only type error", async () => {
    const app = await teamApp(manager);
    const contract = [
      "icons/icon-contract.config.ts",
      "icons/icon-names.generated.ts",
      "icons/icons/acme-logo.ts",
    ];
    const files = ["src/toolbar.tsx", "types/usage.tsx", ...contract, writeMisspelt(app)];
    const options = ["--module", "esnext", "--moduleResolution", "bundler"];

    const output = await exec(app, "tsc", [...files, ...TSC, ...options]).catch(String);
    expect(String(output).match(/^.*error TS.*$/gm)).toEqual([
      expect.stringMatching(/^out\/misspelt\.tsx\(2,.*"acme-lgo".*Did you mean '"acme-logo"'/),
    ]);
  });

  test("and the only lint error, with no setting", async () => {
    const app = await teamApp(manager);
    const output = await exec(app, "eslint", [...ESLINT, "src", "icons", writeMisspelt(app)]).catch(
      String,
    );
    expect(String(output).match(/^ +\d+:\d+ .*$/gm)).toEqual([
      expect.stringMatching(/"acme-lgo".*"acme-logo".*icon-contract\/valid-name/),
    ]);
  });
});
