import { expect, it } from "vitest";
import {
  contract,
  createProject,
  secondContract,
  teamContract,
  uiLibrary,
} from "../../test/project.js";
import { checkFailures } from "./check-failures.js";
import { formatReport } from "./format-report.js";
import { readArguments } from "./read-arguments.js";
import { runAudit } from "./run-audit.js";

const audit = (files, ...args) => runAudit(readArguments(args), createProject(files));
const namesOf = (entries = []) => entries.map(({ name }) => name);

it("counts names that pass through a team's components, and fails on them only when strict", () => {
  const report = audit({
    ...teamContract(),
    ...uiLibrary,
    "a.tsx": `import { Button, Icon } from "./ui";
      <><Button icon="add" /><Icon name="log-out" /><Button icon="delte" /></>;`,
  });
  expect([report.used, report.deprecated, report.unknown].map(namesOf)).toEqual([
    ["add", "sign-out"],
    ["log-out"],
    ["delte"],
  ]);
  expect(checkFailures(report, 0, false)).toEqual([]);
  expect(checkFailures(report, 0, true)).toEqual(["1 unknown name", "1 deprecated name"]);
});

it("fails on a wrong name in a prop that the config names", () => {
  const files = teamContract({ ...contract, nameProps: { Tile: ["glyph"] } });
  const report = audit({ ...files, "a.jsx": '<Tile glyph="nope" />;' });
  expect(checkFailures(report, 0, false)).toEqual(["1 unknown name"]);
});

it("calls a name unused only where there is no sign of use", () => {
  const more = ["bell", "flag", "home", "idle", "star"].map((name) => ({ name }));
  const icons = [...contract.icons, ...more, { name: "carrot", picture: "lucide-react" }];
  const report = audit({
    ...teamContract({ ...contract, icons, subsets: { project: ["flag"] } }),
    "icons/icon-names.generated.ts": 'export const iconNames = ["idle"];',
    "src/a.jsx": 'export const rows = [{ icon: "add" }]; <input name="idle" />;',
    "src/a.css": 'a { mask: url("@acme/icons/svg/bell.svg") }',
    "src/a.mdx": '<Icon name="calendar" />',
    "src/menu.json": '{ "idle": 1, "icon": "log-out" }',
    "src/menu.yaml": "- icon: delete",
    "src/rows.csv": "id,icon\r\n1,home\r\n",
    "api/menu.py": "ICON = 'volume'",
  });
  expect(report.unused).toEqual(["idle", "star"]);
  expect(report.files).toBe(3);
  expect(Object.fromEntries(report.maybeUsed.map((it) => [it.name, it.reason]))).toMatchObject({
    add: "string",
    carrot: "picture",
    flag: "subset",
  });
  expect(formatReport(report)).toMatch(/Unused names \(2\)\n {2}idle star\nA backend.* may still/);
});

it("lists a deprecated name with its reason, and fails on it", () => {
  const icons = [{ name: "fax", deprecated: "Nobody sends one." }];
  const report = audit({
    ...teamContract({ ...contract, icons, formerNames: {} }),
    "a.js": 'import { preload } from "@acme/icons"; preload("fax");',
  });
  expect(formatReport(report)).toMatch(/^ {2}fax +Nobody sends one\. +1 +a\.js:1:48$/m);
  expect(checkFailures(report, 0, false)).toEqual(["1 retired name"]);
});

it("audits each of two contracts", () => {
  const files = {
    ...teamContract(),
    ...secondContract(),
    "package.json": '{ "dependencies": { "@acme/pictures": "*", "@acme/icons": "file:icons" } }',
    "a.jsx": `import { Icon } from "@acme/icons"; import { Icon as Picture } from "@acme/pictures";
      <><Icon name="add" /><Picture name="delete" /><Picture name="volume" /></>;`,
  };
  const report = audit(files);
  expect(report).toMatchObject({
    package: "@acme/icons",
    used: [{ name: "add" }],
    unused: ["calendar", "delete", "sign-out", "volume"],
    otherContracts: [
      { package: "@acme/pictures", used: [{ name: "delete" }], unknown: [{ name: "volume" }] },
    ],
  });
  expect(checkFailures(report, 0, false)).toEqual(["1 unknown name"]);
  expect(formatReport(report)).toContain("@acme/pictures 1.0.0: 1 of 2 names used");
  expect(audit(files, "--package", "@acme/icons").otherContracts).toBeUndefined();
});

it("reports a file that is too deep to read, and goes on", () => {
  const use = 'import { preload } from "@acme/icons"; preload("add");';
  const deep = use.replace("add", "volume") + Array(5000).fill('"x"').join(" + ");
  expect(audit({ ...teamContract(), "a.js": deep, "b.js": use })).toMatchObject({
    failures: [{ file: "a.js", message: expect.stringContaining("nested too deeply") }],
    used: [{ name: "add" }],
    maybeUsed: [{ name: "volume" }],
  });
});
