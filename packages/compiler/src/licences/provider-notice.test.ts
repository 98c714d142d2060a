import { expect, test } from "vitest";
import { compilerRoot, emptyWorkspace } from "../test/workspace.js";
import { licenceWarnings } from "./find-credits.js";
import { providerNotice } from "./provider-notice.js";

const APACHE = "TERMS AND CONDITIONS FOR USE, REPRODUCTION, AND DISTRIBUTION";
const fromSet = (set) => ({ package: "react-icons", module: `react-icons/${set}`, export: "X" });

test.each([
  ["@iconify-json/mdi", { export: "rocket" }],
  ["@mui/icons-material", { export: "Rocket" }],
  ["react-icons", fromSet("md")],
])("Material artwork from %s brings the Apache licence, and no warning", (name, source) => {
  const sources = [{ ...source, package: name }];
  expect(providerNotice(name, compilerRoot, sources)).toContain(APACHE);
  expect(licenceWarnings(compilerRoot, sources)).toEqual([]);
});

test("each set of react-icons has its own credit, and only some a warning", () => {
  const sources = ["fa6", "fa6", "tb", "ti"].map(fromSet);
  const notice = providerNotice("react-icons", compilerRoot, sources);
  expect(notice.match(/^- Set: .*/gm)).toHaveLength(3);
  expect(notice).not.toContain(APACHE);
  expect(licenceWarnings(compilerRoot, sources)).toEqual([
    expect.stringMatching(/^comes from Font Awesome 6.*CC BY 4.0.*asks for credit/),
    expect.stringMatching(/^comes from Typicons.*keeps the same licence/),
  ]);
});

test("any other package is judged by the licences that it declares", () => {
  const { root, provider } = emptyWorkspace();
  provider("art", { "package.json": '{ "version": "1.0.0", "license": "(CC-BY-4.0 AND ISC)" }' });
  const sources = [{ package: "art", export: "X" }];
  expect(licenceWarnings(root, sources)).toEqual([expect.stringContaining("asks for credit")]);
  const notice = providerNotice("art", root, sources);
  expect(notice).toContain("ships no licence file.\n\nPermission to use");
  expect(notice).not.toContain("Internet Systems Consortium");
});
