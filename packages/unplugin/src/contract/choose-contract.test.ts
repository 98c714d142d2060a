import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { chooseContracts } from "./choose-contract.js";

/** A project that depends on these contracts. Each has the given glyphs.json, if any. */
function project(contracts) {
  const root = mkdtempSync(join(tmpdir(), "icon-contract-choose-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const write = (path, json) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), JSON.stringify(json));
  };
  const names = Object.keys(contracts);
  write("package.json", { dependencies: Object.fromEntries(names.map((name) => [name, "*"])) });
  for (const name of names) {
    const exports = {
      "./contract.json": "./dist/contract.json",
      "./glyphs.json": "./dist/glyphs.json",
      "./eager/*": "",
    };
    write(`node_modules/${name}/package.json`, { name, exports });
    write(`node_modules/${name}/dist/contract.json`, {
      ...BUILT,
      contractVersion: "1.0.0",
      icons: [],
    });
    if (contracts[name]) write(`node_modules/${name}/dist/glyphs.json`, contracts[name]);
  }
  return root;
}

const BUILT = { formatVersion: 1 };

const chosen = (root, name?, delivery = "modules") =>
  chooseContracts({ package: name, delivery }, root).map((contract) => contract.name);

it("takes a team's contract over the standard one, and `package` over both", () => {
  const root = project({ "@icon-contract/icons": BUILT, "@acme/icons": BUILT });
  expect(chosen(root)).toEqual(["@acme/icons"]);
  expect(chosen(root, "@icon-contract/icons")).toEqual(["@icon-contract/icons"]);
});

it("takes both of two contracts", () => {
  expect(chosen(project({ a: BUILT, b: BUILT }))).toEqual(["a", "b"]);
});

it.each([
  [{}, undefined, "Found no contract package"],
  [{ a: BUILT, b: BUILT }, undefined, "several contracts: a, b. Name one in `package`."],
  [{ a: BUILT }, "b", "`package` is b, which is not installed"],
  [{ a: null }, undefined, "Run `icon-contract build`"],
  [{ a: { formatVersion: 2 } }, undefined, "Upgrade @icon-contract/unplugin."],
])("says what is wrong with %j", (contracts, name, message) => {
  expect(() => chosen(project(contracts), name, { endpoint: "/icons" })).toThrow(message);
});
