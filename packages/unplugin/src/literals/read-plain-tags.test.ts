import fc from "fast-check";
import { expect, it } from "vitest";
import { readPlainTags } from "./read-plain-tags.js";
import { readTree } from "./read-tree.js";

const CONTRACT = "@acme/icons";
const read = (reader, code) => reader(code, "/app/a.tsx", CONTRACT);

const HEADS = ["", '"use client"\n', "// Café 🎉\r\n", "\uFEFF", "#!/usr/bin/env node\n"];
const IMPORTS = [
  'import { Icon } from "@acme/icons";',
  'import { Icon, parseIconName, type IconName } from "@acme/icons"; import "@acme/icons/styles.css";',
  'import { Icon as Glyph } from "@acme/icons"; import { Icon } from "other";',
  'import { Icon, preload } from "@acme/icons";',
  'import * as all from "@acme/icons"; import { Icon } from "@acme/icons";',
  'import { Icon } from "@acme/icons-old";',
];
const PLAIN = [
  '<Icon name="add" />;',
  "<Icon\n  className=\"é 🎉\" size={20} baseline\n  name='edit'\n/>;",
  '<Glyph name="save" />;',
  '<Field name="user" />;',
  '// <Icon name="home" />\n',
  "'<Icon name=\"lock\" />';",
  '`<Icon name="star" /> ${(<Icon name="menu" />)}`;',
  "import.meta.env;",
];
const OTHER = [
  '<Icon name={on ? "play" : "pause"} />;',
  '<Icon name="back"></Icon>;',
  '<Field icon={<Icon name="copy" />} name="user" />;',
  '<Icon title="name=\'no\'" {...{ name: "send" }} />;',
  '(Icon) => <Icon name="close" />;',
  '{ const Alias = Icon; <Alias name="link" />; }',
  'preload("check");',
  '<all.Icon name="pin" />;',
  'require("@acme/icons").preload("help");',
  '<SvgIcon component={Icon} name="info" />;',
];

it("reads plain tags, and no text that only looks like one", () => {
  const { literals } = read(readPlainTags, [IMPORTS[1], ...PLAIN].join("\n"));
  expect(literals.map(({ text }) => text)).toEqual(["add", "edit", "menu"]);
});

it("agrees with the tree wherever it answers", () => {
  const statements = fc.array(fc.constantFrom(...PLAIN, ...PLAIN, ...PLAIN, ...OTHER));
  const modules = fc.tuple(fc.constantFrom(...HEADS), fc.constantFrom(...IMPORTS), statements);
  const answered = fc
    .sample(modules, { seed: 1, numRuns: 1000 })
    .map(([head, imports, body]) => head + [imports, ...body].join("\n"))
    .filter((code) => read(readPlainTags, code));
  expect(answered.length).toBeGreaterThan(100);
  for (const code of answered)
    expect(read(readPlainTags, code), code).toEqual(read(readTree, code));
});
