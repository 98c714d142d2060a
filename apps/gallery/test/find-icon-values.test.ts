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
  ["add", ["add"]],
  [null, []],
])("in %j finds %j", (document, expected) => expect(values(document)).toEqual(expected));

test("gives each value once, with its first path and its count", () => {
  expect(findIconValues({ "side bar": [{ icon: "add" }], icon: "add" }, false)).toEqual([
    { value: "add", path: '["side bar"][0].icon', uses: 2 },
  ]);
});

test("reaches any depth", () => {
  const deep = JSON.parse(`${"[".repeat(50_000)}{"icon":"add"}${"]".repeat(50_000)}`);
  expect(values(deep)).toEqual(["add"]);
});
