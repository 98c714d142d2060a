import { readManifest } from "@icon-contract/contracts/manifest";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, statSync, watch } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { outsideEnv } from "../support/run.js";
import { compiler, createApp } from "./test/app.js";

const lucide = (...names: string[]) =>
  `import { ${names.join(", ")} } from "lucide-react";\nexport default [${names.map((name) => `<${name} />`).join(", ")}];\n`;
const statuses = ({ names }) => Object.fromEntries(names.map(({ name, status }) => [name, status]));

it.each([
  ["NavItem", "no canvas", true],
  ["Tab", "no canvas", true],
  ["Button", "no canvas", false],
  ["NavItem", "Fluent's canvas", false],
])("keeps a pair's halves for Fluent's %s, with %s: %s", async (parent, canvas, hasHalves) => {
  const files = {
    "src/icons.tsx": `import { bundleIcon, AddFilled, AddRegular } from "@fluentui/react-icons";
      export const Add = bundleIcon(AddFilled, AddRegular);`,
    "src/nav.tsx": `import { ${parent}, tokens } from "@fluentui/react-components";
      import { Add } from "./icons";
      export default <${parent} icon={<Add />} />;`,
  };
  const app = await createApp(files, { standard: canvas === "no canvas" });
  expect((await app.adopt("src")).glyphImports).toEqual({ found: 2, gone: 2 });
  expect(app.read("src/icons.tsx").includes('halves: "fui-Icon"')).toBe(hasHalves);
});

it.each([
  [".eslintrc.json", "{}", true],
  ["package.json", '{ "eslintConfig": { "extends": ["react-app"] } }', true],
  [
    "package.json",
    '{ "eslintConfig": { "rules": { "@icon-contract/no-direct-import": 2 } } }',
    false,
  ],
])("spells the rule as a legacy config does, for %s with %s: %s", async (file, text, isAsked) => {
  const app = await createApp({ [file]: text, "src/a.tsx": lucide("Check") });
  const guards = (await app.adopt("src")).nextSteps.filter((it) => /keep providers out/.test(it));
  expect(guards).toEqual(
    isAsked ? [expect.stringContaining('"@icon-contract/no-direct-import": "error"')] : [],
  );
});

it.each([
  ["4.5.0", /^Import "@acme\/icons\/eager".* needs vite 5 or later\.$/],
  ["5.0.0", /^Add @icon-contract\/unplugin/],
])("says how icons draw with the first render under Vite %s", async (version, step) => {
  const app = await createApp({
    "package.json": JSON.stringify({ devDependencies: { vite: version } }),
    "node_modules/vite/package.json": JSON.stringify({ name: "vite", version }),
    "src/a.tsx": lucide("Check"),
  });
  const { nextSteps } = await app.adopt("src");
  expect(nextSteps.filter((it) => /first render/.test(it))).toEqual([expect.stringMatching(step)]);
});

describe("an empty contract", () => {
  let app, dryRun, untouched, report;

  beforeAll(async () => {
    app = await createApp({
      "src/a.tsx": lucide("Trash", "Banana", "Home", "House"),
      "src/b.tsx": `import Star from "@mui/icons-material/Star";
        import StarBorder from "@mui/icons-material/StarBorder";
        import { TrashIcon } from "@heroicons/react/24/outline";
        export default (on) => [on ? <Star /> : <StarBorder />, <TrashIcon />];`,
    });
    const before = app.stamps();
    dryRun = await app.adopt("src", "--dry-run");
    untouched = [before, app.stamps()];
    report = await app.adopt("src");
  });

  it("is not written to by --dry-run, which reports what the run then does", () => {
    expect(untouched[1]).toEqual(untouched[0]);
    expect(dryRun).toEqual({ ...report, dryRun: true });
  });

  it("gives each picture one name: the standard one if it is free, or else a draft", async () => {
    expect(statuses(report)).toEqual({
      banana: "draft",
      delete: "standard",
      favorite: "standard",
      home: "standard",
      trash: "draft",
    });
    expect(report.names.find(({ name }) => name === "delete").glyphs).toEqual([
      "lucide-react#Trash",
    ]);
    expect(report.glyphImports).toEqual({ found: 7, gone: 7 });
    expect(app.read("src/a.tsx").match(/name="home"/g)).toHaveLength(2);
    expect(app.read("src/b.tsx")).toMatch(
      /name="favorite" variant="filled" \/>.* name="favorite" \/>/,
    );
    const { stdout, stderr } = await app.command("check");
    expect(stdout + stderr).toMatch(/banana.*trash/s);
  });

  it("records a provider's other names for a glyph, which lets the rule fix them", () => {
    const { icons } = JSON.parse(app.read("icons/dist/contract.json"));
    const { regular } = icons.find(({ name }) => name === "home").source;
    expect([regular.export, ...regular.identical].sort()).toEqual(["Home", "House"]);
  });

  it("keeps a lint package from before canvases from converting stroke widths", () => {
    const text = app.read("icons/dist/contract.json");
    const propsIn = ({ icons }) => icons.find(({ name }) => name === "home").source.regular.props;
    expect(propsIn(JSON.parse(text))).toEqual({ "data-grid": 24 });
    expect(propsIn(readManifest(text, "the test"))).toBeUndefined();
  });

  it("says what to do next", () => {
    expect(report.nextSteps).toEqual([
      "Run `npm install`, which links @acme/icons.",
      expect.stringContaining('Import "@acme/icons/styles.css"'),
      expect.stringContaining("formatter"),
      expect.stringContaining("@icon-contract/unplugin"),
      expect.stringMatching(
        /^Move lucide-react, @mui\/icons-material, @heroicons\/react to the devDependencies of package.json, and run `npm install`/,
      ),
      expect.stringContaining("icon-contract/no-direct-import"),
      expect.stringMatching(/`npx icon-contract describe --out .*2 drafts in icons\/icons/),
    ]);
  });

  it("warns that the guard fails on the imports that it left, if it left any", async () => {
    const other = await createApp({
      "src/a.tsx": lucide("Trash"),
      "src/b.tsx": 'import { siX } from "simple-icons";\nexport default siX;\n',
    });
    const { nextSteps } = await other.adopt("src", "--dry-run");
    expect(nextSteps.join()).toContain("--max-provider-imports");
    expect(report.nextSteps.join()).not.toContain("--max-provider-imports");
  });

  it("is not changed by a second run, and gains only what is new in a third", async () => {
    const before = app.stamps();
    expect((await app.command("adopt")).stdout).toBe("Nothing to rewrite in 2 files.\n");
    expect(app.stamps()).toEqual(before);

    app.write("src/c.tsx", lucide("Banana", "Cherry"));
    const { stdout } = await app.command("adopt");
    expect(stdout).toMatch(
      /^Names that drew the picture already \(1\)\n {2}banana +lucide-react#Banana\n\nDrafts to describe \(1\)\n {2}cherry /,
    );
    const changed = Object.entries(app.stamps()).filter(([file, stamp]) => before[file] !== stamp);
    expect(
      changed.map(([file]) => file).filter((file) => /^(src|icons\/icons)\//.test(file)),
    ).toEqual(["icons/icons/cherry.ts", "src/c.tsx"]);
  });

  it.each([
    [["nowhere"], /ended with 1.*"nowhere" does not exist/s],
    [["icons"], /ended with 1.*No JavaScript or TypeScript files outside the contract/s],
    [["--dryrun"], /ended with 2.*Unknown option/s],
  ])("refuses %j", (args, message) =>
    expect(app.command("adopt", ...args)).rejects.toThrow(message),
  );
});

describe("the standard contract", () => {
  const files = {
    "src/a.tsx": lucide("Trash", "Webhook"),
    "src/b.tsx": `import { Icon } from "@icon-contract/icons";
      import { Add24Regular } from "@fluentui/react-icons";
      import { LockClosedRegular, LockMultipleRegular } from "@fluentui/react-icons";
      export default [<Icon name="home" />, <Add24Regular />, <LockMultipleRegular />, <LockClosedRegular />];`,
  };
  let app;
  beforeAll(async () => {
    app = await createApp(files, { standard: true });
  });

  it("lends its pictures under --near, but never one to two of the app's", async () => {
    expect(statuses(await app.adopt("--near", "--dry-run"))).toEqual({
      add: "existing",
      delete: "near",
      lock: "existing",
      "lock-multiple": "draft",
      webhook: "existing",
    });
  });

  it("is never redrawn", async () => {
    const report = await app.adopt();
    expect(readdirSync(app.path("icons/icons")).filter((file) => file.endsWith(".ts"))).toEqual([
      "lock-multiple.ts",
      "trash.ts",
    ]);
    expect(app.read("src/a.tsx")).toContain(
      '<Icon name="webhook" size={24} strokeWidth={1.667} />',
    );
    expect(app.read("src/b.tsx").match(/import.*/g)).toEqual([
      'import { Icon } from "@acme/icons";',
    ]);
    expect(report.remarks).toEqual([
      { file: "src/b.tsx", line: 4, text: expect.stringContaining("scales Fluent's drawing") },
    ]);
  });
});

it("says why a glyph stays when no use of it can move, and gives a name what a later run needs", async () => {
  const phosphor = (glyph: string, rest: string) =>
    `import { ${glyph} } from "@phosphor-icons/react";\nexport default ${rest};\n`;
  const app = await createApp({
    "package.json": '{ "devDependencies": { "@icon-contract/unplugin": "1" } }',
    "src/a.tsx": lucide("Banana").replace("<Banana", "<Banana nonScalingStroke"),
    "src/b.tsx": phosphor("Acorn", "<Acorn />"),
    "src/c.tsx": phosphor("Alien", "[Alien]"),
    "src/d.tsx": 'export default (item) => <item.icon weight="bold" />;',
  });
  const first = await app.adopt();
  expect(first.left.map(({ reason }) => reason)).toEqual([
    expect.stringContaining("nonScalingStroke"),
    expect.stringContaining("src/d.tsx:1 gives such an icon a weight prop"),
  ]);
  expect(first.nextSteps.join()).toContain("Add @icon-contract/unplugin");

  app.write("vite.config.ts", 'import icons from "@icon-contract/unplugin/vite";');
  app.write("src/d.tsx", 'export default (it) => <it.icon weight={it.on ? "fill" : undefined} />;');
  app.write("src/e.tsx", phosphor("Acorn", '(on) => <Acorn weight={on ? "fill" : undefined} />'));
  const second = await app.adopt();
  expect(second.left.map(({ file }) => file)).toEqual(["src/a.tsx"]);
  expect(app.read("src/e.tsx")).toContain('variant={on ? "filled" : "regular"}');
  expect(statuses(second)).toEqual({ acorn: "extended", alien: "draft" });
  expect(second.nextSteps.join()).toContain("2 drafts");
  expect(second.nextSteps.join()).not.toContain("unplugin");
});

describe("files as people save them", () => {
  const source =
    "// Café\r\n'use client'\r\nimport { Banana } from 'lucide-react' // fruit\r\nexport default <Banana />\r\n";
  const rewritten = source
    .replace("Banana } from 'lucide-react'", "Icon } from '@acme/icons'")
    .replace("<Banana", '<Icon name="banana"');
  const encodings = {
    "src/plain.js": (text) => Buffer.from(text),
    "src/[id] é/bom.tsx": (text) => Buffer.from(`\uFEFF${text}`),
    "src/utf16.tsx": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
    "src/latin.jsx": (text) => Buffer.from(text, "latin1"),
  };
  const kept = {
    "src/broken.tsx": 'import { Cherry } from "lucide-react";\nconst = 1;',
    "src/dynamic.ts": 'import * as all from "lucide-react";\nexport default (name) => all[name];',
    "src/exempt.tsx": `// oxlint-disable-next-line icon-contract/no-direct-import\n${lucide("Cherry")}`,
    "src/lazy.ts": 'export default () => import("@mui/icons-material/Cake");',
    "src/other.tsx": 'import { X } from "react-feather";\nexport default <X />;',
    "src/page.mdx": '# Fruit\nimport { Cherry } from "lucide-react";',
    "src/version/a.tsx": lucide("Cherry"),
    "src/version/node_modules/lucide-react/package.json": '{ "version": "0.1.0" }',
  };
  let app, report;

  beforeAll(async () => {
    const encoded = Object.entries(encodings).map(([file, encode]) => [file, encode(source)]);
    app = await createApp({
      ...Object.fromEntries(encoded),
      ...kept,
      "src/gone.tsx": lucide("NoSuchGlyph", "Banana"),
    });
    report = await app.adopt("src");
  });

  it.each(Object.entries(encodings))("keep every other byte: %s", (file, encode) => {
    expect(readFileSync(app.path(file))).toEqual(encode(rewritten));
  });

  it("are counted in the last line of every run while they are left", async () => {
    expect((await app.command("adopt", "src")).stdout).toMatch(
      /\nNothing to rewrite in 12 files\. Left 7 uses of a provider\. Could not rewrite 1 file\.\n$/,
    );
  });

  it("are left, each with its place and reason, where they cannot be rewritten", () => {
    for (const [file, text] of Object.entries(kept)) expect(app.read(file)).toBe(text);
    expect(report.failures).toEqual([
      { file: "src/broken.tsx", line: 2, column: 7, message: "Unexpected token" },
    ]);
    expect(report.left.map(({ file, line, reason }) => `${file}:${line} ${reason}`)).toEqual(
      [
        "src/dynamic.ts:2 Only run time knows which glyphs",
        "src/exempt.tsx:3 A comment exempts it",
        "src/gone.tsx:2 Its glyph cannot be imported: The installed lucide-react has no glyph NoSuchGlyph.",
        "src/lazy.ts:1 Only named imports",
        "src/other.tsx:2 adopt does not know this package",
        "src/version/a.tsx:2 This file gets lucide-react 0.1.0",
        "src/page.mdx:2 adopt cannot see",
      ].map((start) => expect.stringContaining(start)),
    );
    expect(app.read("src/gone.tsx")).toContain('[<NoSuchGlyph />, <Icon name="banana"');
    expect(statuses(report)).toEqual({ banana: "draft" });
  });
});

it("leaves only whole files, and no missing name, when it is interrupted", async () => {
  const names = Array.from({ length: 1000 }, (_, at) => `src/${at}.tsx`);
  const app = await createApp(Object.fromEntries(names.map((name) => [name, lucide("Banana")])));
  const mode = statSync(app.path(names[0])).mode;
  const child = spawn(process.execPath, [compiler, "adopt"], {
    cwd: app.root,
    env: outsideEnv(),
    stdio: "ignore",
  });
  const watcher = watch(app.path("src"), () => {
    watcher.close();
    child.kill("SIGINT");
  });
  await once(child, "close");

  const done = 'import { Icon } from "@acme/icons";\nexport default [<Icon name="banana" />];\n';
  const texts = new Set(names.map(app.read));
  texts.delete(lucide("Banana"));
  expect([...texts]).toEqual([done]);
  expect(readdirSync(app.path("src"))).toHaveLength(names.length);
  expect(app.read("icons/dist/contract.json")).toContain('"name": "banana"');

  await app.adopt();
  expect(new Set(names.map(app.read))).toEqual(new Set([done]));
  expect(statSync(app.path(names[0])).mode).toBe(mode);
});
