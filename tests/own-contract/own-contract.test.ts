import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import iconContract from "@icon-contract/eslint-plugin";
import * as older from "@icon-contract/icons";
import { Ajv2020 } from "ajv/dist/2020.js";
import { ESLint } from "eslint";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { pnpm } from "../support/pack.js";
import { installApp } from "./test/app.js";
import { forkRepository } from "./test/fork.js";

// Far ahead, so that no change that the checkout has pending or released can move it.
const VERSION = "900.0.0";

const LOGO = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 48 48">
  <rect x="4" y="4" width="40" height="40" rx="8" fill="#0b5fd6"/>
  <circle cx="24" cy="24" r="10" fill="#ffb703"/>
</svg>`;

const APP = `import { Icon, contractVersion, iconNames, isIconName, parseIconName, preload } from "@acme/icons";
import "@acme/icons/eager/sign-out";
import { renderToStaticMarkup } from "react-dom/server";

// @ts-expect-error The team's contract is closed too.
<Icon name="fixture-missing" />;

preload(["SIGN_OUT", "FixtureLogo"]).then((preloaded) =>
  console.log(JSON.stringify({
    contractVersion,
    iconNames,
    preloaded,
    parsed: parseIconName("SIGN_OUT"),
    isCurrent: isIconName("sign-out"),
    logo: renderToStaticMarkup(<Icon name="fixture-logo" />),
    former: renderToStaticMarkup(<Icon name="sign-out" />),
    current: renderToStaticMarkup(<Icon name="fixture-leave" />),
    remove: renderToStaticMarkup(<Icon name="delete" size="md" tone="danger" title="Delete" />),
  })),
);
`;

const drawing = (markup: string) => markup.match(/ d="[^"]+"/g);

const temp = realpathSync(mkdtempSync(join(tmpdir(), "icons-own-contract-")));
let fork, app, printed;

// The steps of docs/own-contract.md, once for all tests: each command rebuilds the package.
beforeAll(async () => {
  fork = await forkRepository(join(temp, "acme icons"), { name: "@acme/icons", version: VERSION });

  fork.write("brand/Acme Logo.svg", LOGO);
  const about = ["--meaning", "Stand for Acme's own product.", "--category", "shapes"];
  await pnpm(
    ["icons", "add", "fixture-logo", "--svg", "Acme Logo.svg", ...about],
    join(fork.root, "brand"),
  );
  await fork.pnpm("icons", "rename", "sign-out", "fixture-leave");
  await fork.pnpm("icons", "release");

  app = await installApp(join(temp, "app"), await fork.pack());
  printed = await app.compileAndRun(APP);
});

afterAll(() => rmSync(temp, { recursive: true, force: true }));

describe("a team's own package", () => {
  it("has the brand icon, in its own colours and at the team's version", () => {
    expect(app.require("@acme/icons/package.json").name).toBe("@acme/icons");
    expect(printed.contractVersion).toBe(VERSION);
    expect(printed.logo).toMatch(/#0b5fd6.*#ffb703/);
    expect(app.require("@acme/icons/contract.json").icons).toContainEqual(
      expect.objectContaining({ name: "fixture-logo", since: VERSION, multicolor: true }),
    );
  });

  it("ships its changelog, and brings no provider into the app", () => {
    const folder = dirname(app.require.resolve("@acme/icons/package.json"));
    expect(readFileSync(join(folder, "CHANGELOG.md"), "utf8")).toMatch(
      /## 900\.0\.0\n[^#]*- Added: .*`fixture-logo`/,
    );
    const installed = readdirSync(join(app.folder, "node_modules/.pnpm"));
    expect(installed.filter((name) => /icons|fluent|lucide/.test(name))).toEqual([
      expect.stringMatching(/^@acme\+icons@/),
    ]);
  });

  it("is left formatted, linted and checked by the commands", async () => {
    const definitions = ["fixture-logo", "fixture-leave"].map(
      (it) => `packages/icons/icons/${it}.ts`,
    );
    await fork.pnpm("prettier", "--check", "packages/icons/*.{json,md}", ...definitions);
    // The ESLint config imports the built plugin.
    await fork.pnpm("--filter", "./packages/eslint-plugin", "run", "build");
    await fork.pnpm("eslint", "--max-warnings", "0", ...definitions);
    expect((await fork.pnpm("icons", "check")).stdout).toContain("is in order");
  });

  it("is still what the repository's demo imports", () => {
    const linked = realpathSync(join(fork.root, "apps/demo/node_modules/@icon-contract/icons"));
    expect(linked).toBe(join(fork.root, "packages/icons"));
  });
});

describe("a renamed icon's old name", () => {
  it("still parses, preloads, compiles and draws the same", () => {
    const before = renderToStaticMarkup(createElement(older.Icon, { name: "sign-out" }));
    expect(printed.parsed).toBe("fixture-leave");
    expect(printed.preloaded).toEqual({
      loaded: ["fixture-leave", "fixture-logo"],
      failed: [],
      unknown: [],
    });
    expect(drawing(before)).not.toBeNull();
    expect(drawing(printed.former)).toEqual(drawing(before));
    expect(printed.former).toBe(printed.current);
  });

  it("leaves iconNames and is marked deprecated", () => {
    expect(printed.iconNames).toContain("fixture-leave");
    expect(printed.iconNames).not.toContain("sign-out");
    expect(printed.isCurrent).toBe(false);
    expect(app.require("@acme/icons/contract.json").formerNames["sign-out"]).toBe("fixture-leave");
    expect(app.require("@acme/icons/schema.json").description).toMatch(
      /Deprecated: .*sign-out \(now fixture-leave\)/,
    );
  });
});

describe("the ESLint plugin, told the team's package", () => {
  it("accepts the brand icon and fixes the old name", async () => {
    const eslint = new ESLint({
      cwd: app.folder,
      fix: true,
      overrideConfigFile: true,
      overrideConfig: [
        { files: ["*.jsx"], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
        iconContract.configs.recommended,
        { settings: { "icon-contract": { package: "@acme/icons" } } },
      ],
    });
    const source = (name: string) => `import { Icon } from "@acme/icons";
      export const icons = [<Icon name="fixture-logo" />, <Icon name="${name}" />];`;
    const [result] = await eslint.lintText(source("sign-out"), { filePath: "menu.jsx" });
    expect(result).toMatchObject({ messages: [], output: source("fixture-leave") });
  });
});

describe("version skew", () => {
  it("lets a newer frontend and schema read all that an older backend stored", () => {
    const newer = app.require("@acme/icons/contract");
    const validate = new Ajv2020().compile(app.require("@acme/icons/schema.json"));
    const sprite = readFileSync(app.require.resolve("@acme/icons/sprite.svg"), "utf8");
    for (const name of older.iconNames) {
      expect(newer.parseIconName(name)).toBe(name === "sign-out" ? "fixture-leave" : name);
      expect(validate(name), name).toBe(true);
      expect(sprite.includes(`<symbol id="${name}"`), name).toBe(true);
      expect(readFileSync(app.require.resolve(`@acme/icons/svg/${name}.svg`), "utf8")).toMatch(
        /^<svg/,
      );
    }
  });

  it("lets an older frontend report a newer backend's names and draw the rest", async () => {
    const reports = [];
    const stop = older.onIconError(({ name, reason }) => reports.push(`${name}: ${reason}`));
    const result = await older.preload(["delete", "fixture-logo", "fixture-leave"]);
    const markup = renderToStaticMarkup(createElement(older.Icon, { name: "fixture-logo" }));
    stop();

    expect(older.parseIconName("fixture-logo")).toBeUndefined();
    expect(result).toEqual({
      loaded: ["delete"],
      failed: [],
      unknown: ["fixture-logo", "fixture-leave"],
    });
    expect(markup).toContain('data-icon-state="error"');
    expect(reports).toEqual(["fixture-logo: unknown", "fixture-leave: unknown"]);
  });
});

describe("pointing a definition at another provider", () => {
  let refusal, upgraded;

  beforeAll(async () => {
    const path = "packages/icons/icons/delete.ts";
    fork.write(
      path,
      fork
        .read(path)
        .replace(/^import \{.*/, 'import { Trash2 } from "lucide-react";')
        .replace(/regular: .*\n +filled: .*/, "regular: Trash2,"),
    );
    refusal = await fork.pnpm("icons", "check").catch((error) => error.message);
    await fork.pnpm("icons", "release");
    upgraded = await installApp(join(temp, "upgraded"), await fork.pack());
  });

  it("fails the check until a patch release", () => {
    expect(refusal).toContain("ended with 1");
    expect(refusal).toContain("Redrawn: delete (regular, filled dropped)");
    expect(fork.version()).toBe("900.0.1");
  });

  it("changes that drawing, and nothing else, in the same app code", async () => {
    const after = await upgraded.compileAndRun(APP);
    expect(after).toEqual({ ...printed, contractVersion: fork.version(), remove: after.remove });
    expect(after.remove).toContain('stroke="currentColor"');
    expect(printed.remove).not.toContain('stroke="currentColor"');
    const box = (markup: string) => /^<svg [^>]+><title[^>]*>Delete</.exec(markup)[0];
    expect(box(after.remove)).toBe(box(printed.remove));
  });

  it("changes no type and no name in the schema", () => {
    const [before, after] = [app, upgraded].map(({ require }) => {
      const dist = dirname(require.resolve("@acme/icons/schema.json"));
      const types = readdirSync(dist, { recursive: true })
        .filter((file) => file.endsWith(".d.ts"))
        .sort()
        .map((file) => [file, readFileSync(join(dist, file), "utf8")]);
      return { types, names: require("@acme/icons/schema.json").enum };
    });
    expect(before.types.length).toBeGreaterThan(0);
    expect(after).toEqual(before);
  });
});
