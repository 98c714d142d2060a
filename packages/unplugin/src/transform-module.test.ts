import { fileURLToPath } from "node:url";
import { iconNames } from "@icon-contract/icons/contract";
import { describe, expect, it } from "vitest";
import { chooseContracts } from "./contract/choose-contract.js";
import { readOptions } from "./options.js";
import { transformModule } from "./transform-module.js";

const here = fileURLToPath(new URL(".", import.meta.url));
const contracts = chooseContracts(readOptions(), here);
const FROM = 'from "@icon-contract/icons";';
const IMPORT = `import { Icon, iconComponent, preload } ${FROM}`;

function transform(code, { file = "page.tsx", warn = expect.unreachable, ...options } = {}) {
  const build = { settings: readOptions(options), contracts, needsMap: true, fillsChunks: false };
  return transformModule(code, here + file, build, warn)?.code;
}

function bundled(code, options?) {
  return [...(transform(code, options) ?? "").matchAll(/\/eager\/([\w-]+)/g)].map(([, n]) => n);
}

describe("finds the names in", () => {
  it.each([
    ["an element, once", '<><Icon name="add" /><Icon name={`add`} /></>', "add"],
    ["branches", '<Icon name={a ? "lock" : b ?? "unlock"} />', "lock unlock"],
    ["a constant", 'const NAME = "add" as const; <Icon name={NAME} />', "add"],
    ["an enum", 'enum N { A = "add", B = "user" }; <Icon name={N.A} />', "add"],
    ["a lookup table", 'const T = { a: "add", b: "user" }; <Icon name={T[key]} />', "add user"],
    ["a template", '<Icon name={`sign-${a ? "in" : "out"}`} />', "sign-in sign-out"],
    ["spread props", 'const props = { name: "add" } as const; <Icon {...props} />', "add"],
    ["an alias", 'const Glyph = Icon; <Glyph name="add" />', "add"],
    ["iconComponent", 'const map = { a: iconComponent("add", { size: 24 }) }', "add"],
    ["preload, in any spelling", 'preload(["SIGN_OUT", dto.icon, "add"])', "add sign-out"],
    ["jsx()", 'jsx(Icon, { name: "add", ...rest })', "add"],
    ["Babel's helpers", 'h(Icon, _extends({}, _objectSpread({ name: "add" }, rest)))', "add"],
    ["a compiled constant", 'var n = "add"; jsxDEV(Icon, { "name": n }, void 0)', "add"],
  ])("%s", (_, code, names) => {
    expect(bundled(IMPORT + code).join(" ")).toBe(names);
  });

  it.each([
    ["a namespace", `import * as all ${FROM} <all.Icon name="add" />`, "page.jsx"],
    ["JSX in a .js file", `import { Icon as I } ${FROM} <I name="add" />`, "page.js"],
    ["a .ts file with a cast", `${IMPORT} preload(<string>"add")`, "page.ts"],
    ["a file with a query", `${IMPORT} <Icon name="add" />`, "page.tsx?split=component"],
    ["a file with a BOM and CRLF", `\uFEFF${IMPORT}\r\n<Icon name="add" />\r\n`, "page.tsx"],
  ])("%s", (_, code, file) => {
    expect(bundled(code, { file })).toEqual(["add"]);
  });
});

it.each([
  ["an unknown name", `${IMPORT} <Icon name="hologram" />`],
  ["a spelling that <Icon> does not take", `${IMPORT} <Icon name="SIGN_OUT" />`],
  ["a name of every object's", `${IMPORT} <Icon name="constructor" />`],
  ["a name that only run time knows", `${IMPORT} <Icon name={dto.icon} />`],
  ["a shadowed Icon", `${IMPORT} ({ Icon }) => <Icon name="add" />`],
  ["another package's Icon", 'import { Icon } from "@icon-contract/icons-x"; <Icon name="add" />'],
  ["comments and strings", `${IMPORT} /* <Icon name="add" /> */ '<Icon name="add" />'`],
  ["a file that does not parse", `${IMPORT} <Icon name="add" /> )`],
  ["a file that is no script", `${IMPORT} <Icon name="add" />`, { file: "page.mdx" }],
  ["literals: false", `${IMPORT} <Icon name="add" />`, { literals: false }],
])("leaves alone %s", (_, code, options?) => {
  expect(transform(code, options)).toBeUndefined();
});

it.each([
  ["directives", '// é😀\n"use client"\n"use strict"\n'],
  ["a hashbang", "#!/usr/bin/env node\n"],
  ["a pragma", "/** @jsxImportSource @emotion/react */\n"],
])("writes after %s, on a line that was there", (_, head) => {
  const rest = `${IMPORT}\n<Icon name="add" />`;
  expect(transform(head + rest)).toBe(`${head};import "@icon-contract/icons/eager/add";${rest}`);
});

it("keeps CommonJS as CommonJS", () => {
  const rest = 'var i = require("@icon-contract/icons"); (0, r.jsx)(i.Icon, { name: "add" });';
  expect(transform(`"use strict";${rest}`, { file: "index.js" })).toBe(
    `"use strict";;require("@icon-contract/icons/eager/add");${rest}`,
  );
});

it("bundles a typed table, unless it is a whole catalogue", () => {
  const table = (names) =>
    `import type { IconName } ${FROM} export const all: IconName[] = ${JSON.stringify(names)};`;
  expect(bundled(table(["user", "add"]))).toEqual(["add", "user"]);
  expect(bundled(table(iconNames.slice(0, 64)))).toHaveLength(64);
  expect(bundled(table(iconNames.slice(0, 65)))).toEqual([]);
});
