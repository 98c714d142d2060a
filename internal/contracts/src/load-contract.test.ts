import { expect, it } from "vitest";
import { loadContract } from "./load-contract.js";
import { RUNTIME } from "./runtime-generation.js";
import { contractIn, project, write } from "./test/project.js";

const FOLDER = "node_modules/own";
const MAIN = { ".": { node: "./server.js", default: "./index.js" } };
const GLYPHS = { ...MAIN, "./glyphs.json": "./dist/glyphs.json" };

it.each([
  ["first", {}, MAIN],
  ["components", {}, GLYPHS],
  ["canvas", { runtimeVersion: "1.1.0" }, GLYPHS],
])("knows the run time %j by what its package declares", (name, manifest, exports) => {
  expect(loadContract("own", [project(contractIn(FOLDER, manifest, exports))])).toMatchObject({
    runtime: RUNTIME[name],
    isFirstRuntime: name === "first",
  });
});

it("reads a contract once, and again when it is rebuilt", () => {
  const root = project(contractIn(FOLDER));
  expect(loadContract("own", [root]).contract).toBe(loadContract("own", [root]).contract);
  write(root, contractIn(FOLDER, { contractVersion: "1.10.0" }));
  expect(loadContract("own", [root]).contract.version).toBe("1.10.0");
});

it.each([
  [{}, "Install own in this project."],
  [{ [`${FOLDER}/package.json`]: {} }, "build or reinstall that package."],
  [contractIn(FOLDER, { formatVersion: 2 }), "Update @icon-contract/eslint-plugin"],
])("says why there is no contract (%#)", (files, problem) => {
  expect(loadContract("own", [project(files)]).problem).toContain(problem);
});
