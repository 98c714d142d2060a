import { describe, expect, it } from "vitest";
import { lines, linterFor } from "../../test/lint.js";
import {
  contract,
  createProject,
  iconsPackage,
  secondContract,
  teamContract,
  uiLibrary,
} from "../../test/project.js";

const names = linterFor("valid-name");

describe("names that pass through a team's components", () => {
  const cwd = createProject({ ...teamContract(), ...uiLibrary });
  const code = lines(
    'import { Button, Icon, type Item } from "./ui/index.js";',
    '<Button icon="log-out" label="log-out" />;',
    '<Icon name="log-out" />;',
    'const items: Item[] = [{ icon: "log-out" }];',
    '<Button icon="delte" />;',
  );
  const indirect = { cwd, file: "app.tsx", options: { indirect: true } };

  it("pass as they always did", () => {
    expect(names.messages(code, { cwd, file: "app.tsx" })).toEqual([]);
  });

  it("are checked and fixed with `indirect`", () => {
    expect(names.reportedLines(code, indirect)).toEqual([2, 3, 4, 5]);
    expect(names.fixed(code, indirect)).toBe(code.replace(/(?<!label=)"log-out"/g, '"sign-out"'));
  });

  it("are only suggested where other code may expect the former name", () => {
    const shared = lines(
      'import { Button, type Item } from "./ui/index.js";',
      'const kind = "log-out"; track(kind, <Button icon={kind} />);',
      '(item: Item) => item.icon === "log-out";',
    );
    expect(names.fixed(shared, indirect)).toBe(shared);
    expect(names.suggested(shared, indirect)).toHaveLength(2);
  });

  it("are checked in an app that has the contract only through its UI library", () => {
    const monorepo = createProject({
      "package.json": '{ "dependencies": { "ui": "*" } }',
      "node_modules/ui/package.json":
        '{ "peerDependencies": { "react": "*" }, "dependencies": { "@acme/pictures": "*" } }',
      "node_modules/ui/index.js": 'export { Icon } from "@acme/pictures";',
      ...secondContract("node_modules/ui/"),
    });
    const use = 'import { Icon } from "ui"; <><Icon name="carrot" /><Icon name="carot" /></>;';
    expect(names.messages(use, { cwd: monorepo, options: { indirect: true } })).toEqual([
      expect.stringContaining('Did you mean "carrot"?'),
    ]);
  });

  it("are checked with no option where the config names the prop", () => {
    const project = createProject(teamContract({ ...contract, nameProps: { Tile: ["glyph"] } }));
    const use = 'import { Tile } from "tiles"; <Tile glyph="log-out" id="log-out" />;';
    expect(names.fixed(use, { cwd: project })).toBe(use.replace("log-out", "sign-out"));
  });
});

describe("a deprecated name", () => {
  const icons = [...contract.icons, { name: "fax", deprecated: "Nobody sends one any more." }];
  const cwd = createProject(teamContract({ ...contract, icons }));
  const using = (name) => `import { Icon } from "@acme/icons"; <Icon name="${name}" />;`;

  it("is reported with its reason, unless that is allowed", () => {
    expect(names.messages(using("fax"), { cwd })).toEqual([
      '"fax" is deprecated: Nobody sends one any more.',
    ]);
    expect(names.messages(using("fax"), { cwd, options: { allowDeprecated: true } })).toEqual([]);
  });

  it("is never offered for a misspelt one", () => {
    expect(names.suggested(using("fix"), { cwd })).toEqual([]);
  });
});

describe("two contracts in one app", () => {
  const both = '{ "dependencies": { "@acme/pictures": "*", "@acme/icons": "file:icons" } }';
  const cwd = createProject({ ...teamContract(), ...secondContract(), "package.json": both });
  const code = lines(
    'import { Icon } from "@acme/icons";',
    'import { Icon as Picture, preload } from "@acme/pictures";',
    '<><Icon name="add" /><Picture name="carrot" /></>; preload("CarrotIcon");',
    '<button><Icon name="carrot" /></button>;',
    '<button><Picture name="add" /></button>;',
  );

  it.each(["valid-name", "require-label"])("are each held to %s", (rule) => {
    expect(linterFor(rule).reportedLines(code, { cwd })).toEqual([4, 5]);
  });

  it("leave fixes to the one that has meanings", () => {
    const provider = 'import { AddRegular as A } from "@fluentui/react-icons"; <A />;';
    expect(linterFor("no-direct-import").fixed(provider, { cwd })).toContain('"@acme/icons"');
  });

  it("may be the standard one and one of pictures", () => {
    const project = createProject({
      ...iconsPackage(),
      ...secondContract(),
      "package.json": '{ "dependencies": { "@acme/pictures": "*", "@icon-contract/icons": "*" } }',
    });
    const use = code.replace("@acme/icons", "@icon-contract/icons");
    expect(linterFor("no-direct-import").messages(use, { cwd: project })).toEqual([]);
    expect(names.reportedLines(use, { cwd: project })).toEqual([4, 5]);
  });
});
