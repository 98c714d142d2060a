import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { lines } from "../../test/lint.js";
import {
  createProject,
  iconsPackage,
  iconsScript,
  teamContract,
  type Files,
} from "../../test/project.js";

const inPackage = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const project = (files: Files) => createProject({ ...iconsPackage(), ...iconsScript, ...files });

function audit(cwd: string, ...args: string[]) {
  return spawnSync(process.execPath, [inPackage("bin/icon-audit.js"), ...args], {
    cwd,
    encoding: "utf8",
  });
}

const report = (cwd: string, ...args: string[]) => JSON.parse(audit(cwd, "--json", ...args).stdout);
const usedIn = (cwd: string, ...args: string[]) =>
  report(cwd, ...args).used[0].locations.map(({ file }) => file);

const head = 'import { Icon, preload } from "@icon-contract/icons";';
const usesAdd = `${head} preload("add");`;

const app = project({
  "src/menu.tsx": lines(
    head,
    'const a = <Icon name={on ? "add" : "log-out"} />;',
    'const b = <Icon name={item.icon as never} />; preload(["ADD", "nope"]);',
    'const c = ({ Icon }: any) => <Icon name="delete" />;',
  ),
  "src/old.js": lines(
    'import * as all from "@fluentui/react-icons";',
    'const { Trash2 } = require("lucide-react");',
    "export default [<all.Delete24Filled></all.Delete24Filled>, all.AnimalCatRegular];",
  ),
  "src/broken.ts": "\nconst = 1;",
});

describe("the report", () => {
  it("gives every finding with its place, and goes on after a broken file", () => {
    const at = (file: string, line: number, column: number) => ({
      file: `src/${file}`,
      line,
      column,
    });
    const cat = [at("old.js", 3, 60)];
    const module = "@fluentui/react-icons";
    expect(report(app)).toEqual({
      formatVersion: 1,
      contractVersion: "2.1.0",
      files: 3,
      used: [
        { name: "add", locations: [at("menu.tsx", 2, 28), at("menu.tsx", 3, 56)] },
        { name: "sign-out", locations: [at("menu.tsx", 2, 36)] },
      ],
      unused: ["calendar", "delete", "volume"],
      deprecated: [
        { name: "log-out", currentName: "sign-out", locations: [at("menu.tsx", 2, 36)] },
      ],
      unknown: [{ name: "nope", locations: [at("menu.tsx", 3, 63)] }],
      dynamic: [at("menu.tsx", 3, 22)],
      providerImports: [
        { module, export: "AnimalCatRegular", match: "none", names: [], locations: cat },
        {
          module,
          export: "Delete24Filled",
          match: "same",
          names: ["delete"],
          locations: [at("old.js", 3, 18)],
        },
        {
          module: "lucide-react",
          export: "Trash2",
          match: "near",
          names: ["delete"],
          locations: [at("old.js", 2, 9)],
        },
      ],
      unnamedGlyphs: [
        {
          glyph: "AnimalCat",
          command:
            'pnpm icons add animal-cat --fluent AnimalCat --meaning "<text>" --category "<category>"',
          locations: cat,
        },
      ],
      failures: [{ ...at("broken.ts", 2, 7), message: expect.any(String) }],
    });
  });

  it("prints the same as tables", () => {
    const { stdout, status } = audit(app);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^ {2}add +2 +src\/menu.tsx:2:28, src\/menu.tsx:3:56$/m);
    expect(stdout).toMatch(/^ {2}log-out +sign-out +1 /m);
    expect(stdout).toMatch(/^ {2}AnimalCat +1 +pnpm icons add animal-cat /m);
    expect(stdout).toContain("src/broken.ts:2:7");
    expect(stdout).toContain(
      "3 files, contract 2.1.0: 2 of 5 names used, 3 provider imports left.",
    );
  });

  it("prints no control character from the code", () => {
    const { stdout } = audit(project({ "a.js": `${head} preload("\\u001b[2J\\u202e");` }));
    expect(stdout).toContain('"\\u001b[2J\\u202e"');
  });

  it("counts columns in characters, whatever the encoding and line ends", () => {
    const text = `${head}\r\n/* é😀 */ preload("add");`;
    const { used, failures } = report(
      project({
        "bom.ts": `\uFEFF${text}`,
        "plain.ts": text,
        "utf16.ts": Buffer.from(`\uFEFF${text}`, "utf16le"),
      }),
    );
    expect(failures).toEqual([]);
    expect(used[0].locations.map(({ line, column }) => `${line}:${column}`)).toEqual(
      Array(3).fill("2:19"),
    );
  });

  it.each([
    ["a.cjs", 'if (done) return; require("lucide" + "-react");'],
    [
      "a.ts",
      'import icons = require("lucide-react"); @sealed class A { constructor(@inject a: 1) {} }',
    ],
    ["a.ts", 'const a = <string>b; type T = import("lucide-react").LucideIcon;'],
    ["a.ts", 'enum From { Icons = "lucide-react" } import(From.Icons);'],
    ["a.d.ts", 'export * from "lucide-react"; export const a: 1;'],
    ["a.d.ts", 'import "lucide-react"; declare global { declare const a: 1; }'],
    ["a.mjs", "const at = '@mui'; await import(`${at}/icons-material/${name}`);"],
    ["a.js", 'import x from "../node_modules/@fortawesome/fontawesome-svg-core";'],
  ])("knows the rule's routes: %s with %s", (file, code) => {
    const { providerImports, failures } = report(project({ [file]: code }));
    expect(failures).toEqual([]);
    expect(providerImports).toHaveLength(1);
  });

  it("lists a file with a slip, and still counts its icons", () => {
    const { used, failures } = report(project({ "a.ts": `${usesAdd} const later;` }));
    expect([used.length, failures.length]).toEqual([1, 1]);
  });

  it("takes a team's package and more providers", () => {
    const cwd = createProject({
      ...iconsPackage("@acme/icons"),
      "a.js": 'import { preload } from "@acme/icons"; import "old-icons"; preload("add");',
    });
    const found = report(cwd, "--package", "@acme/icons", "--provider", "old-icons");
    expect([found.used[0].name, found.providerImports[0].module]).toEqual(["add", "old-icons"]);
  });
});

describe("a project with a contract of its own", () => {
  const cwd = createProject({
    ...iconsPackage(),
    ...teamContract(),
    "icons/icons/rocket.ts": 'import { Rocket } from "lucide-react";',
    "src/a.jsx": 'import { iconComponent } from "@acme/icons"; iconComponent("add");',
    "src/b.jsx":
      'import { CatRegular } from "@fluentui/react-icons"; import "@icon-contract/icons";',
  });

  it("needs no option, passes over definitions and counts the standard package", () => {
    const { used, providerImports, unnamedGlyphs } = report(cwd);
    expect(used.map(({ name }) => name)).toEqual(["add"]);
    expect(providerImports.map(({ module }) => module)).toEqual([
      "@fluentui/react-icons",
      "@icon-contract/icons",
    ]);
    expect(unnamedGlyphs[0].command).toMatch(/^npx icon-contract add cat --fluent Cat /);
  });
});

describe("finding files", () => {
  const files = [
    "dist/a.js",
    "node_modules/x/a.js",
    "src/[id] é/a.jsx",
    "src/a.gen.ts",
    "src/keep.gen.ts",
    "src/local/a.ts",
  ];
  const cwd = project({
    ...Object.fromEntries(files.map((file) => [file, usesAdd])),
    ".git/HEAD": "",
    ".gitignore": "\uFEFF/dist\r\n*.gen.ts\r\n",
    "src/.gitignore": "!keep.gen.ts\nlocal/\n",
  });

  it("honours each .gitignore, also those above the path and the working directory", () => {
    expect(usedIn(cwd)).toEqual(["src/[id] é/a.jsx", "src/keep.gen.ts"]);
    expect(usedIn(join(cwd, "src"))).toEqual(["[id] é/a.jsx", "keep.gen.ts"]);
  });

  it("reads an ignored path that is asked for, and each file once", () => {
    expect(usedIn(cwd, "dist", "dist/a.js", "src/a.gen.ts")).toEqual(["dist/a.js", "src/a.gen.ts"]);
  });

  it("does not follow a link round in a circle, and lists a dead one", () => {
    const linked = project({ "a.js": usesAdd });
    symlinkSync(linked, join(linked, "loop"), "junction");
    symlinkSync(join(linked, "gone"), join(linked, "dead.js"), "junction");
    expect(report(linked)).toMatchObject({ files: 2, failures: [{ file: "dead.js" }] });
  });
});

describe("exit codes", () => {
  it.each([
    [usesAdd, ["--check"], 0, ""],
    [`${head} preload(dto.icon);`, ["--check"], 0, ""],
    ['import "lucide";', [], 0, ""],
    ['import "lucide";', ["--check"], 1, "1 provider import"],
    ['import "lucide";', ["--max-provider-imports", "1"], 0, ""],
    ['import { A, B } from "lucide";', ["--max-provider-imports", "1"], 1, "2 provider imports"],
    [`${head} preload("nope");`, ["--check"], 1, "1 unknown name"],
    [`${head} preload("log-out");`, ["--check", "--json"], 1, "1 deprecated name"],
    ["const =", ["--check"], 1, "1 unread file"],
    ["", ["nowhere"], 2, '"nowhere" does not exist'],
    ["", ["notes.md"], 2, "No JavaScript or TypeScript files"],
    ["", ["--jsno"], 2, 'Unknown option "--jsno". See icon-audit --help.'],
    ["", ["--max-provider-imports", "few"], 2, "takes a whole number"],
    ["", ["--package", "@acme/icons"], 2, "Install @acme/icons"],
  ])("%j with %j gives %i", (code, args, expected, message) => {
    const { status, stderr } = audit(project({ "a.js": code, "notes.md": "" }), ...args);
    expect(status).toBe(expected);
    expect(stderr).toEqual(message ? expect.stringContaining(message) : "");
  });
});

it("starts without ESLint and TypeScript", () => {
  const bundle = readFileSync(inPackage("dist/icon-audit.js"), "utf8");
  const imported = [...bundle.matchAll(/^import .*"(.+)";$/gm)].map(([, name]) => name);
  expect(imported).toContain("oxc-parser");
  expect(imported.filter((name) => /eslint|typescript/.test(name))).toEqual([]);
});
