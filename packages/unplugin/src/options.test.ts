import { expect, it } from "vitest";
import { readOptions } from "./options.js";

it("bundles literals and keeps one module per icon by default", () => {
  expect(readOptions(undefined)).toEqual({ literals: true, delivery: "modules" });
});

it.each([
  ["pack", "The options must be an object, not 'pack'."],
  [{ deliver: "pack" }, "There is no option `deliver`."],
  [{ delivery: "packed" }, `"pack" or { endpoint: "/icons" }, not 'packed'.`],
  [{ delivery: "/icons" }, "`delivery` must be"],
  [{ literals: "false" }, "`literals` must be true or false"],
  [{ package: "./icons" }, "`package` must be a package's name"],
  ...[
    "icons",
    "https://cdn.example/icons",
    "//cdn.example",
    "/\\cdn.example",
    "/icons?a",
    undefined,
  ].map((endpoint) => [{ delivery: { endpoint } }, "a path on the page's own origin"]),
])("refuses %j", (options, message) => {
  expect(() => readOptions(options)).toThrow(message);
});
