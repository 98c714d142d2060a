import { afterAll, expect, it } from "vitest";
import { onIconError } from "../errors/icon-errors.js";
import { readNames } from "./read-names.js";

afterAll(onIconError(() => {}));

it("takes a string as one value, not as its letters", () => {
  expect(readNames("SIGN_OUT")).toEqual({ names: ["sign-out"], unknown: [] });
});

it("takes any iterable, and skips null and undefined", () => {
  expect(readNames(new Set(["add", null, "ADD", undefined]).values())).toEqual({
    names: ["add"],
    unknown: [],
  });
  expect(readNames(undefined)).toEqual({ names: [], unknown: [] });
});

it("describes values that are not strings", () => {
  expect(readNames(["", 7, false, Object.create(null), () => "add"]).unknown).toEqual([
    "",
    "7",
    "false",
    "[object]",
    "[function]",
  ]);
});

it("keeps the names that an iterator gave before it threw", () => {
  function* broken() {
    yield "add";
    throw new Error("broken");
  }
  expect(readNames(broken())).toEqual({ names: ["add"], unknown: ["[object]"] });
});
