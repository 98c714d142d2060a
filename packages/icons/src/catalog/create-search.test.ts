import { expect, test } from "vitest";
import { createSearch } from "./create-search.js";

const search = (names: string[], query: string) =>
  createSearch(names.map((name) => ({ name })))(query).map(({ name }) => name);

test.each([
  ["Trash2", ["trash-2"]],
  ["trash", ["trash", "trash-2"]],
  ["carot", ["carrot"]],
  ["crarot", ["carrot"]],
])("finds names that have nothing but a name, by %j", (query, expected) => {
  expect(search(["carrot", "trash-2", "trash"], query)).toEqual(expected);
});

test("forgives a short word a dropped or swapped letter, but not a changed one", () => {
  const found = ["bld", "blod", "gold", "bd"].map((query) => search(["bold"], query));
  expect(found).toEqual([["bold"], ["bold"], [], []]);
});

test("finds a word inside a label of a script that has no spaces", () => {
  expect(search(["ゴミ箱", "受信箱", "設定"], "箱")).toEqual(["ゴミ箱", "受信箱"]);
  expect(search(["outbox"], "box")).toEqual([]);
});
