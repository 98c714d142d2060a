import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { chooseContract } from "./choose-contract.js";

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
    const exports = { "./contract.json": "", "./eager/*": "" };
    write(`node_modules/${name}/package.json`, { name, exports });
    write(`node_modules/${name}/dist/contract.json`, {});
    if (contracts[name]) write(`node_modules/${name}/dist/glyphs.json`, contracts[name]);
  }
  return root;
}

const BUILT = { formatVersion: 1 };

it("takes a team's contract over the standard one, and `package` over both", () => {
  const root = project({ "@icon-contract/icons": BUILT, "@acme/icons": BUILT });
  expect(chooseContract(undefined, root).name).toBe("@acme/icons");
  expect(chooseContract("@icon-contract/icons", root).name).toBe("@icon-contract/icons");
});

it.each([
  [{}, undefined, "Found no contract package"],
  [{ a: BUILT, b: BUILT }, undefined, "several contracts: a, b. Name one in `package`."],
  [{ a: BUILT }, "b", "`package` is b, which is not installed"],
  [{ a: null }, undefined, "Run `icon-contract build`"],
  [{ a: { formatVersion: 2 } }, undefined, "Upgrade @icon-contract/unplugin."],
])("says what is wrong with %j", (contracts, name, message) => {
  expect(() => chooseContract(name, project(contracts))).toThrow(message);
});
