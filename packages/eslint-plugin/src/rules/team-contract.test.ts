import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { lines, linterFor } from "../../test/lint.js";
import { contract, createProject, iconsPackage, teamContract } from "../../test/project.js";

const imports = linterFor("no-direct-import");
const names = linterFor("valid-name");
const cwd = createProject({ ...iconsPackage(), ...teamContract() });

describe("a team's contract, with no setting", () => {
  it("is what fixes import", () => {
    expect(
      imports.fixed('import { AddRegular as A } from "@fluentui/react-icons"; <A />;', { cwd }),
    ).toBe('import { Icon } from "@acme/icons"; <Icon name="add" />;');
  });

  it.each([
    '<Icon name="spaceship" />',
    'iconComponent("spaceship")',
    '<SvgIcon component={Icon} name="spaceship" />',
  ])("is what %s is checked against", (use) => {
    expect(
      names.messages(`import { Icon, iconComponent } from "@acme/icons"; ${use};`, { cwd }),
    ).toEqual([
      expect.stringMatching(
        /^"spaceship" is not a name.* or add it with `npx icon-contract add`\.$/,
      ),
    ]);
  });

  it.each([
    ["pnpm-lock.yaml", "pnpm icon-contract adopt"],
    ["yarn.lock", "yarn icon-contract adopt"],
  ])("is changed with the command that suits %s", (lockfile, command) => {
    const project = createProject({ ...teamContract(), [lockfile]: "" });
    rmSync(join(project, "package-lock.json"));
    expect(imports.messages('import { Rocket } from "lucide-react";', { cwd: project })).toEqual([
      expect.stringContaining(`\`${command}\` adds one with this picture.`),
    ]);
  });

  it("may import providers in its definitions, and nowhere else", () => {
    const code = 'import { Rocket } from "lucide-react";';
    expect(imports.messages(code, { cwd, file: "icons/icons/rocket.ts" })).toEqual([]);
    expect(imports.messages(code, { cwd, file: "src/icons/rocket.ts" })).toHaveLength(1);
  });

  it("takes the place of the standard package", () => {
    const code = lines(
      'import { Icon } from "@icon-contract/icons";',
      "import '@icon-contract/icons/styles.css';",
      '<Icon name="add" />;',
    );
    expect(imports.messages(code, { cwd })).toEqual(
      Array(2).fill(
        "Do not import @icon-contract/icons. This project's contract is @acme/icons, and both would be shipped.",
      ),
    );
    expect(imports.fixed(code, { cwd })).toBe(code.replaceAll("@icon-contract/", "@acme/"));
  });

  it("does not take its place for a name that it lacks", () => {
    const code = 'import { Icon } from "@icon-contract/icons"; <Icon name="home" />;';
    expect(imports.fixed(code, { cwd })).toBe(code);
    expect(imports.messages(code, { cwd })).toEqual([
      expect.stringContaining('Add "home" to it first.'),
    ]);
  });
});

it("follows a link that an upgrade has moved, while ESLint keeps running", () => {
  const project = createProject({
    ...iconsPackage(".store/old", { ...contract, icons: [] }),
    ...iconsPackage(".store/new"),
    "node_modules/@icon-contract/.keep": "",
  });
  const link = join(project, "node_modules/@icon-contract/icons");
  const code = 'import { Icon } from "@icon-contract/icons"; <Icon name="add" />;';
  symlinkSync(join(project, "node_modules/.store/old"), link, "junction");
  expect(names.messages(code, { cwd: project })).toEqual([
    expect.stringContaining("is not a name"),
  ]);
  rmSync(link);
  symlinkSync(join(project, "node_modules/.store/new"), link, "junction");
  expect(names.messages(code, { cwd: project })).toEqual([]);
});
