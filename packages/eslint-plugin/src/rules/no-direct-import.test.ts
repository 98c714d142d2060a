import { describe, expect, it } from "vitest";
import { lines, linterFor } from "../../test/lint.js";
import { createProject, iconsPackage } from "../../test/project.js";

const { messages, fixed } = linterFor("no-direct-import");
const ts = { file: "app.ts" };
const banned = [expect.stringMatching(/^Do not import /)];

describe("routes to a provider", () => {
  it.each([
    'import { Rocket } from "lucide-react";',
    'import { "Rocket" as R } from "lucide-react";',
    'import icons from "lucide-react";',
    'import * as icons from "lucide-react";',
    'import "lucide-react";',
    'import {} from "lucide-react";',
    'export { Rocket } from "lucide-react";',
    'export { default } from "lucide-react/icons/rocket";',
    'export * from "lucide-react";',
    'export * as icons from "lucide-react";',
    'import Rocket from "lucide-react/dist/esm/icons/rocket.js";',
    'import url from "lucide-static/icons/rocket.svg?url";',
    'import url from "!!raw-loader!lucide-static/icons/rocket.svg";',
    'import icons from "../../node_modules/lucide-react/dist/index.js";',
    'import icons from "/app/node_modules/.pnpm/lucide-react@1.0.0/node_modules/lucide-react";',
    'import icons from "npm:lucide-react@1";',
    'require("..\\\\node_modules\\\\lucide-react");',
    'import("lucide-react");',
    "import(`lucide-react`);",
    'import("\\x6cucide-react");',
    'const { Rocket } = await import("lucide-react");',
    'require("lucide-react");',
    'require?.("lucide-react");',
    '(0, require)("lucide-react");',
    'require("lucide-react").Rocket;',
    'require.resolve("lucide-react");',
    'module.require("lucide-react");',
    'const load = require; load("lucide-react");',
    'import { createRequire as make } from "node:module"; make(import.meta.url)("lucide-react");',
    'import { createRequire } from "module"; const require = createRequire("/"); require("lucide");',
    'import.meta.glob(["./own/*.svg", "/node_modules/lucide-static/icons/*.svg"]);',
    'new URL("lucide-static/icons/rocket.svg", import.meta.url);',
    'const name = "lucide-react"; import(name);',
    'let name = "lucide-react"; require(name);',
    'function load() { return import(name); } const name = "lucide-react";',
    'const names = { icons: "lucide-react" }; import(names.icons);',
    'const { icons } = { icons: "lucide-react" }; import(icons);',
    'const names = ["react", "lucide-react"]; import(names[1]);',
    'const sets = { own: "./own.js", old: "lucide-react" }; import(sets[choice]);',
    'for (const name of ["react", "lucide-react"]) import(name);',
    'const scope = "@mui"; import(`${scope}/icons-material/${glyph}`);',
    "import(`@mui/icons-material/${glyph}`);",
    'import("@mui/icons-material/" + glyph + ".js");',
    'import("@mui/icons-material/".concat(glyph));',
    'require("lucide" + "-react");',
    "import(`${root}/node_modules/lucide-react`);",
    'import(isLegacy ? "./own.js" : "lucide-react");',
    'import(custom ?? "lucide-react");',
  ])("reports %s", (code) => expect(messages(code)).toEqual(banned));

  it.each([
    'import icons = require("lucide-react");',
    'export import icons = require("lucide-react");',
    'import("lucide-react" as string);',
    'enum From { Icons = "lucide-react" } import(From.Icons);',
    'declare const require: any; require("lucide-react");',
  ])("reports %s in TypeScript", (code) => expect(messages(code, ts)).toEqual(banned));

  it.each([
    'import { Icon } from "@icon-contract/icons";',
    'import x from "lucide-react-extras";',
    'import x from "my-react-icons";',
    'import x from "@acme/react-icons";',
    'import x from "@mui/material";',
    'import x from "@fluentui/react-components";',
    'import x from "./lucide-react";',
    'import x from "./my_node_modules/lucide-react";',
    'import x from "@/react-icons";',
    'const text = "lucide-react"; log(text);',
    'function load(require) { require("lucide-react"); }',
    'const name = "lucide-react"; function load(name) { import(name); }',
    'import.meta.glob(["./*.js", "!**/node_modules/lucide-react/**"]);',
    "import(`./${name}`); require(); import(name);",
    "const a = b, b = a; import(a); a();",
  ])("passes %s", (code) => expect(messages(code)).toEqual([]));

  it.each([
    "@fluentui/react-icons",
    "lucide-react",
    "@mui/icons-material",
    "@tabler/icons-react",
    "@heroicons/react/24/solid",
    "@phosphor-icons/react",
    "react-icons/fa",
    "@fortawesome/free-solid-svg-icons",
    "@radix-ui/react-icons",
    "@ant-design/icons",
    "@iconify/react",
    "@primer/octicons-react",
    "@remixicon/react",
    "react-feather",
  ])("bans %s by default", (name) => expect(messages(`import "${name}";`)).toEqual(banned));

  it("gives up on constants that double at each step", () => {
    const steps = Array.from({ length: 60 }, (_, i) => `const a${i + 1} = a${i} + a${i};`);
    expect(messages(`const a0 = "x"; ${steps.join("")} import(a60);`)).toEqual([]);
  });
});

describe("options", () => {
  it.each([
    'import type { LucideIcon } from "lucide-react";',
    'import { type LucideIcon } from "lucide-react";',
    'export type { LucideIcon } from "lucide-react";',
    'export type * from "lucide-react";',
    'import type icons = require("lucide-react");',
    'type Glyph = import("lucide-react").LucideIcon;',
  ])("lets %s pass only with allowTypeImports", (code) => {
    expect(messages(code, ts)).toEqual(banned);
    expect(messages(code, { ...ts, options: { allowTypeImports: true } })).toEqual([]);
  });

  it("still reports a value beside an allowed type", () => {
    const code = 'import { type LucideIcon, Rocket } from "lucide-react";';
    expect(messages(code, { ...ts, options: { allowTypeImports: true } })).toEqual([
      expect.stringContaining("Rocket"),
    ]);
  });

  it("adds packages and scopes to the defaults", () => {
    const code = 'import "old-icons/a"; import "@old/b"; import "lucide"; import "old-icons-2";';
    expect(messages(code, { options: { packages: ["old-icons", "@old/*"] } })).toHaveLength(3);
  });

  it("allows a package, a path inside one, or single exports", () => {
    const allow = [
      { package: "lucide-react", imports: ["Rocket"], reason: "Launch page" },
      { package: "react-icons/si", reason: "Brand logos" },
    ];
    const code = lines(
      'import { Rocket, Anchor } from "lucide-react";',
      'import * as all from "lucide-react";',
      'import { SiGit } from "react-icons/si";',
      'import { FaCat } from "react-icons/fa";',
    );
    expect(messages(code, { options: { allow } }).map((text) => text.split(". ")[0])).toEqual([
      "Do not import Anchor from lucide-react",
      "Do not import lucide-react",
      "Do not import FaCat from react-icons/fa",
    ]);
  });

  it.each([
    [{ package: "lucide-react" }, /required property 'reason'/],
    [{ package: "lucide-react", reason: " " }, /should match pattern/],
    [{ package: "*", reason: "All" }, /should match pattern/],
  ])("refuses the exception %j", (entry, error) => {
    expect(() => messages("", { options: { allow: [entry] } })).toThrow(error);
  });
});

describe("messages", () => {
  it.each([
    ["Delete24Filled", 'Write <Icon name="delete" size={24} variant="filled" />, from @icon-con'],
    ["BinRecycleRegular", '<Icon name="delete" />, from @icon-contract/icons, means the same'],
    ["AnimalCat20Regular", "pnpm icons add animal-cat --fluent AnimalCat --meaning"],
    ["VolumeRegular", 'pnpm icons add "<name>" --fluent Volume'],
    ["bundleIcon", 'variant="auto"'],
    ["iconFilledClassName", "It styles one half of a bundled pair"],
    ["createFluentIcon", "add that as an SVG file"],
    ["FluentIcon", "use ComponentType<SVGAttributes<SVGElement>>"],
  ])("says what replaces %s", (name, advice) => {
    expect(messages(`import { ${name} } from "@fluentui/react-icons";`)).toEqual([
      expect.stringContaining(advice),
    ]);
  });

  it("still bans, and fixes nothing, without the icons package", () => {
    const code = 'import { AddRegular } from "@fluentui/react-icons"; <AddRegular />;';
    const cwd = createProject({});
    expect(messages(code, { cwd })).toEqual([
      expect.stringMatching(/^Do not import AddRegular.*Install @icon-contract\/icons/),
    ]);
    expect(fixed(code, { cwd })).toBe(code);
  });

  it("migrates to a team's own package", () => {
    const cwd = createProject(iconsPackage("@acme/icons"));
    const settings = { "icon-contract": { package: "@acme/icons" } };
    expect(
      fixed('import { AddRegular as A } from "@fluentui/react-icons"; <A />;', { cwd, settings }),
    ).toBe('import { Icon } from "@acme/icons"; <Icon name="add" />;');
  });
});
