import { expect, test } from "vitest";
import { findIconValues } from "../src/page/find-icon-values.js";

const values = (document: unknown) => findIconValues(document, false).map(({ value }) => value);

test.each(["icon", "Icon", "ICON_NAME", "iconname", "leadingIcon", "menu-icon-id", "iconLeft"])(
  "reads the field %s",
  (field) => expect(values({ label: "Save", [field]: "add" })).toEqual(["add"]),
);

test.each(["iconUrl", "icon_size", "favicon", "silicon", "name"])("skips the field %s", (field) =>
  expect(values({ [field]: "add" })).toEqual([]),
);

test.each([
  [{ icons: ["add", "edit"] }, ["add", "edit"]],
  [{ icons: { create: "add", change: { name: "edit", color: "red" } } }, ["add", "edit"]],
  [{ icons: [{ label: "New", icon: "add" }] }, ["add"]],
  [{ icon: { name: "add", size: 16, color: "red" } }, ["add"]],
  [
    [{ icon: null }, { icon: 7 }, { icon: "" }, { showIcon: true }],
    [7, ""],
  ],
  [
    ["add", "edit"],
    ["add", "edit"],
  ],
  [{ icon: { default: "delte" }, iconActive: "sav" }, ["delte", "sav"]],
  [{ iconHover: { name: "edt", color: "red" }, icon_on: ["ad"] }, ["edt", "ad"]],
  [{ icon: { id: 7, name: "add", rotation: "90deg", scale: 2 } }, ["add"]],
  [{ iconId: 42, icon_id: "9f8c-11", iconIds: [1], icons: [{ id: "a1" }] }, []],
  [{ iconType: "outline", iconPosition: "left", iconRow: { action: "x" } }, []],
  ["add", ["add"]],
  [null, []],
])("in %j finds %j", (document, expected) => expect(values(document)).toEqual(expected));

test("gives each value once, with every place it stands", () => {
  expect(findIconValues({ "side bar": [{ icon: "add" }], icon: "add" }, false)).toEqual([
    { value: "add", paths: ['["side bar"][0].icon', "icon"] },
  ]);
});

test("reaches any depth", () => {
  const deep = JSON.parse(`${"[".repeat(50_000)}{"icon":"add"}${"]".repeat(50_000)}`);
  expect(values(deep)).toEqual(["add"]);
});
