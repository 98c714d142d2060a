import { expect, it } from "vitest";
import { lines, linterFor } from "../../test/lint.js";

const { fixed } = linterFor("no-direct-import");
const from = 'from "@fluentui/react-icons";';
const icons = 'import { Icon } from "@icon-contract/icons";';
const [before, after] = ["<AddRegular />;", '<Icon name="add" />;'];

it("keeps the hashbang, licence, pragma and directive on top", () => {
  const top = ["#!/usr/bin/env node", "// Licence", "/** @jsxImportSource x */", '"use client";'];
  expect(fixed(lines(...top, `import { AddRegular } ${from} // icons`, before))).toBe(
    lines(...top, `${icons} // icons`, after),
  );
  const withValue = fixed(lines(...top, `import { AddRegular } ${from}`, "use(AddRegular);"), {
    file: "app.js",
  });
  expect(withValue.split("\n").slice(0, 4)).toEqual(top);
});

it.each([
  ["AddRegular, CatRegular", "CatRegular"],
  ["CatRegular, AddRegular", "CatRegular"],
  ["CatRegular, AddRegular, DogRegular", "CatRegular, DogRegular"],
  ["CatRegular, AddRegular,", "CatRegular,"],
  ["/* a */ AddRegular, /* b */ CatRegular", "/* a */ /* b */ CatRegular"],
])("takes a specifier out of { %s }", (names, left) => {
  expect(fixed(lines(`import { ${names} } ${from}`, before))).toBe(
    lines(`import { ${left} } ${from}`, icons, after),
  );
});

it("keeps the comments of an import that goes", () => {
  const code = lines("import {", "  // Toolbar", "  AddRegular, /* new */", `} ${from}`, before);
  expect(fixed(code)).toBe(lines("// Toolbar", "/* new */", icons, after));
});

it("keeps the file's quotes, semicolons, line ends and byte order mark", () => {
  const code =
    "\uFEFFimport { AddRegular, CatRegular } from '@fluentui/react-icons'\r\n;[<AddRegular />]\r\n";
  expect(fixed(code)).toBe(
    "\uFEFFimport { CatRegular } from '@fluentui/react-icons'\r\n" +
      "import { Icon } from '@icon-contract/icons'\r\n" +
      ';[<Icon name="add" />]\r\n',
  );
});

it("does not join the statements around one that goes", () => {
  const code = lines(
    `import { bundleIcon, AddFilled, AddRegular } ${from}`,
    "start()",
    "const Add = bundleIcon(AddFilled, AddRegular);",
    "[<Add />].map(draw)",
  );
  expect(fixed(code)).toContain("start()\n;\n[<Icon");
});

it("declares a component before code that precedes its import", () => {
  const output = fixed(lines("use(AddRegular);", `import { AddRegular } ${from}`), {
    file: "a.js",
  });
  expect(output).toMatch(/const AddRegular = .*\n\nuse\(AddRegular\);\n$/);
});

it("keeps a TypeScript file a module when its only import was unused", () => {
  expect(fixed(lines(`import { AddRegular } ${from}`, "const a = 1;"), { file: "a.ts" })).toBe(
    lines("export {};", "const a = 1;"),
  );
});

it.each([
  "// eslint-disable-next-line icon-contract/no-direct-import -- brand colour\nIMPORT",
  "// oxlint-disable-next-line icon-contract/no-direct-import\nIMPORT",
  "// eslint-disable-next-line -- brand colour\nIMPORT",
  "IMPORT // eslint-disable-line no-console, icon-contract/no-direct-import",
  "/* eslint-disable */\nIMPORT\n/* eslint-enable */",
])("leaves an import, and its uses, under %j", (exempted) => {
  const kept = [
    exempted.replace("IMPORT", `import { DeleteRegular } ${from}`),
    "<DeleteRegular />;",
  ];
  expect(fixed(lines(`import { AddRegular } ${from}`, ...kept, before))).toBe(
    lines(icons, ...kept, after),
  );
});

it.each([
  "/* eslint-disable no-console */",
  "// eslint-disable",
  "/* eslint-disable */ /* eslint-enable */",
])("migrates an import under %j", (comment) => {
  expect(fixed(lines(comment, `import { AddRegular } ${from}`, before))).toBe(
    lines(comment, icons, after),
  );
});

it("does not pass a removed line's directive on to the next line", () => {
  const code = lines(
    `import { AddRegular } ${from}`,
    "// @ts-expect-error no types",
    `import { DeleteRegular } ${from}`,
    "[<AddRegular />, <DeleteRegular />];",
  );
  expect(fixed(code)).toBe(lines(icons, '[<Icon name="add" />, <Icon name="delete" />];'));
});
