import { expect, it } from "vitest";
import { linterFor } from "../../test/lint.js";

const { messages } = linterFor("require-label");
const head = 'import { Icon } from "@icon-contract/icons";\n';
const icon = '<Icon name="add" />';
const options = { components: ["Button", "UI.Link"] };
const check = (code: string) => messages(head + code, { options });

it.each([
  `<button>${icon}</button>`,
  `<button>\n  {/* add */}\n  ${icon}{" "}\n</button>`,
  `<a href="/new">${icon}</a>`,
  `<div role="button">${icon}</div>`,
  `<button><span className="round"><>${icon}${icon}</></span></button>`,
  `<button>{busy ? ${icon} : null}</button>`,
  `<button>{busy && ${icon}}</button>`,
  `<button aria-label="">${icon}</button>`,
  `<button aria-label={undefined}>${icon}</button>`,
  `<button children={${icon}} />`,
  '<button><Icon name="add" title=" " /></button>',
  '<button><Icon name="add" aria-label="Add" aria-hidden /></button>',
  `<button>${icon}<span aria-hidden="true">+</span></button>`,
  `const plus = ${icon}; <button>{plus}</button>`,
  `<Button>${icon}</Button>`,
  `<Button icon={${icon}} />`,
  `<UI.Link>${icon}</UI.Link>`,
  `import { Button as Action } from "./ui"; <Action startIcon={${icon}} />`,
  `<Tooltip content="Add" relationship="description"><Button icon={${icon}} /></Tooltip>`,
])("reports %s", (code) => {
  expect(check(code)).toEqual([expect.stringContaining("holds only an unlabelled icon")]);
});

it.each([
  `<button>${icon} Add</button>`,
  `<button>${icon}{label}</button>`,
  `<button>${icon}{0}</button>`,
  `<button>${icon}<Trans id="add" /></button>`,
  `<button>${icon}<span className="sr-only">Add</span></button>`,
  `<button>${icon}<img alt="Ada" /></button>`,
  `<button>{busy ? "Adding" : ${icon}}</button>`,
  `<button aria-label="Add">${icon}</button>`,
  `<button aria-labelledby={id}>${icon}</button>`,
  `<button title="Add">${icon}</button>`,
  `<button {...props}>${icon}</button>`,
  `<button aria-hidden>${icon}</button>`,
  '<button><Icon name="add" aria-label="Add" /></button>',
  '<button><Icon name="add" {...props} /></button>',
  `<label>Add <button>${icon}</button></label>`,
  `<Tooltip content="Add" relationship="label"><Button icon={${icon}} /></Tooltip>`,
  `<Tooltip content="Add" relationship="label"><MenuTrigger><Button icon={${icon}} /></MenuTrigger></Tooltip>`,
  `<Tooltip title="Add"><Button>${icon}</Button></Tooltip>`,
  `<Button icon={${icon}}>Add</Button>`,
  `<Button icon={${icon}} label="Add" />`,
  `<button>${icon}<span aria-hidden={narrow ? true : false}>Add</span></button>`,
  `<Card>${icon}</Card>`,
  `<a>${icon}</a>`,
  "<button />",
  `function Row({ Icon }) { return <button>${icon}</button>; }`,
  "const loop = <button>{loop}</button>",
])("passes %s", (code) => expect(check(code)).toEqual([]));

it("knows no components by default", () => {
  expect(messages(`${head}<Button>${icon}</Button>`)).toEqual([]);
});

it("follows a renamed import", () => {
  const code =
    'import { Icon as G } from "@icon-contract/icons"; <button><G name="add" /></button>';
  expect(messages(code)).toHaveLength(1);
});

it("follows a label through asChild, and only through that", () => {
  const link = `<a href="/">${icon}</a>`;
  expect(check(`<Button asChild aria-label="Home">${link}</Button>`)).toEqual([]);
  expect(check(`<Tooltip title="Home"><Button asChild>${link}</Button></Tooltip>`)).toEqual([]);
  expect(check(`<Slot asChild>${link}</Slot>`)).toHaveLength(1);
  expect(check(`<Card aria-label="Home">${link}</Card>`)).toHaveLength(1);
});

it("sees an icon inside MUI's wrapper", () => {
  expect(check('<button><SvgIcon component={Icon} name="add" /></button>')).toHaveLength(1);
});
