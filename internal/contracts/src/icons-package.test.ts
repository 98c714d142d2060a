import { expect, it } from "vitest";
import { nameInSpecifier } from "./icons-package.js";

it.each([
  ["own/eager/add", "add"],
  ["own/svg/add.svg?url", "add"],
  ["own/eager", undefined],
  ["own/eager/subsets/project", undefined],
  ["own-2/eager/add", undefined],
])("%s names %s", (specifier, name) => {
  expect(nameInSpecifier(specifier, "own")).toBe(name);
});
