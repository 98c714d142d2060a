import { describe, expect, it } from "vitest";
import { linterFor } from "../../test/lint.js";

const { messages, fixed, suggested } = linterFor("valid-name");
const head = 'import { Icon, preload } from "@icon-contract/icons";\n';

describe("names", () => {
  it.each([
    '<Icon name="delet" />',
    '<Icon name={"delet"} />',
    "<Icon name={`delet`} />",
    '<Icon name={busy ? "add" : "delet"} />',
    '<Icon name={own ?? "delet"} />',
    '<Icon name={busy && "delet"} />',
    '<Icon {...{ name: "delet" }} />',
    'const name = "delet"; <><Icon name={name} /><Icon name={name} /></>',
    'preload("delet")',
    'preload(["add", , null, "delet", other])',
    'preload(new Set([...(busy ? ["delet"] : [])]))',
    'import { createElement } from "react"; createElement(Icon, { name: "delet" })',
    'import "@icon-contract/icons/eager/delet"',
    'import url from "@icon-contract/icons/svg/delet.svg?url"',
  ])("finds the typo in %s", (code) => {
    expect(messages(head + code)).toEqual([
      '"delet" is not a name in contract 2.1.0. Did you mean "delete"?',
    ]);
    expect(fixed(head + code)).toBe(head + code);
    expect(suggested(head + code)).toEqual([head + code.replace("delet", "delete")]);
  });

  it.each([
    'import { Icon as Glyph } from "@icon-contract/icons"; <Glyph name="x" />',
    'import * as icons from "@icon-contract/icons"; <icons.Icon name="x" />',
    'import * as icons from "@icon-contract/icons"; icons.preload("x")',
    'const { Icon } = require("@icon-contract/icons"); <Icon name="x" />',
    'const { preload } = await import("@icon-contract/icons"); preload("x")',
    `${head}const Glyph = Icon; <Glyph name="x" />`,
  ])("follows the import in %s", (code) => expect(messages(code)).toHaveLength(1));

  it.each([
    'import { Icon } from "./icon"; <Icon name="x" />',
    'import { Icon } from "@icon-contract/icons-extra"; <Icon name="x" />',
    `${head}function Row({ Icon }) { return <Icon name="x" />; }`,
    `${head}<Icon name={item.icon} />; <Icon name={\`arrow-\${side}\`} />; <Icon {...props} />`,
    `${head}let name = "x"; name = "add"; <Icon name={name} />`,
    `${head}preload(["SIGN_OUT", "signOut", " Sign out ", undefined]); preload()`,
  ])("passes %s", (code) => expect(messages(code)).toEqual([]));

  it.each([
    ["trash", 'Did you mean "delete"?'],
    ["SIGN_OUT", 'Did you mean "sign-out"?'],
    ["log-ot", 'Did you mean "sign-out"?'],
    ["spaceship", "(`pnpm icons init` makes one) with `pnpm icons add`"],
    ["constructor", "pnpm icons add"],
    ["", "pnpm icons add"],
  ])("advises on %j", (name, advice) => {
    expect(messages(`${head}<Icon name="${name}" />`)).toEqual([expect.stringContaining(advice)]);
  });

  it("prints a name as text", () => {
    const [message] = messages(`${head}preload("{{version}}\\n\\u001b[2J")`);
    expect(message).toContain('"{{version}}\\n\\u001b[2J" is not');
  });
});

describe("former names", () => {
  it.each([
    '<Icon name="log-out" />',
    "<Icon name={busy ? 'log-out' : `add`} />",
    "preload([`log-out`])",
    'import "@icon-contract/icons/eager/log-out"',
    'import url from "@icon-contract/icons/svg/log-out.svg?raw"',
  ])("fixes %s", (code) => {
    expect(messages(head + code)).toEqual(['"log-out" is a former name. Write "sign-out".']);
    expect(fixed(head + code)).toBe(head + code.replace("log-out", "sign-out"));
  });

  it("only suggests a change to a constant, which may have other readers", () => {
    const code = `${head}const action = "log-out"; send(action); <Icon name={action} />`;
    expect(fixed(code)).toBe(code);
    expect(suggested(code)).toEqual([code.replace("log-out", "sign-out")]);
  });
});

describe("casts", () => {
  const check = (code: string) =>
    messages(
      `import { iconNames, isIconName, parseIconName, type IconName } from "@icon-contract/icons/contract";\n${code}`,
      { file: "app.ts" },
    );

  it.each([
    "dto.icon as IconName",
    "dto.icon as unknown as IconName",
    "<IconName>text",
    "text as IconName | undefined",
    "list as IconName[]",
    "list as ReadonlyArray<IconName>",
    "`arrow-${side}` as IconName",
    '(text ?? "add") as IconName',
    'text as import("@icon-contract/icons").IconName',
    "if (isIconName(other)) text as IconName",
    "if (isIconName(text)) {} else { text as IconName }",
  ])("reports %s", (code) => {
    expect(check(code)).toEqual([expect.stringContaining("parseIconName(value)")]);
  });

  it.each([
    '"add" as IconName',
    '["add", "delete"] as IconName[]',
    "[] as IconName[]",
    "parseIconName(text) as IconName",
    "iconNames[0] as IconName",
    "list.filter(isIconName) as IconName[]",
    "isIconName(dto.icon) ? (dto.icon as IconName) : undefined",
    "function f(text) { if (!isIconName(text)) return; return text as IconName; }",
    "function f(name?: IconName) { return name as IconName; }",
    "text as string",
    'function f() { type IconName = "own"; return text as IconName; }',
    "function f<IconName>() { return text as IconName; }",
  ])("passes %s", (code) => expect(check(code)).toEqual([]));

  it("checks a literal that is cast", () => {
    expect(check('"delet" as IconName')).toEqual([expect.stringContaining("Did you mean")]);
  });

  it("ignores another package's IconName", () => {
    const code = 'import type { IconName } from "./own"; text as IconName';
    expect(messages(code, { file: "app.ts" })).toEqual([]);
  });
});
