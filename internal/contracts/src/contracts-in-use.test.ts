import { join } from "node:path";
import { expect, it } from "vitest";
import { contractsInUse } from "./contracts-in-use.js";
import { contractIn, listing, project } from "./test/project.js";

const STANDARD = "@icon-contract/icons";

const installed = {
  ...contractIn(`node_modules/${STANDARD}`),
  ...contractIn("node_modules/own"),
  ...contractIn("node_modules/pictures", { icons: [{ name: "carrot", picture: "lucide-react" }] }),
  "ui/package.json": listing("own"),
  "node_modules/ui": { linkTo: "ui" },
  "node_modules/tool/package.json": listing("own"),
};

it.each([
  [[STANDARD], [STANDARD]],
  [[STANDARD, "own"], ["own"]],
  [
    ["own", "pictures"],
    ["own", "pictures"],
  ],
  [
    [STANDARD, "pictures"],
    ["pictures", STANDARD],
  ],
  [["ui"], ["own", STANDARD]],
  [
    ["ui", STANDARD],
    [STANDARD, "own"],
  ],
  [["tool"], [STANDARD]],
])("an app that lists %j uses %j", (listed, expected) => {
  const root = project({ ...installed, "app/package.json": listing(...listed) });
  expect(contractsInUse(join(root, "app/src")).map(({ name }) => name)).toEqual(expected);
});

it("finds a contract that no package manager has linked yet", () => {
  const root = project({
    "package.json": { dependencies: { own: "file:icons" } },
    "icons/icon-contract.config.ts": "export default {};",
    ...contractIn("icons"),
  });
  expect(contractsInUse(root)).toEqual([{ name: "own", folder: join(root, "icons") }]);
});
