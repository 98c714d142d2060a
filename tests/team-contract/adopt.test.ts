import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { workspaceRoot } from "../support/run.js";
import { iconContract, newProject } from "./test/team-app.js";

test("the packed compiler adopts an app that has no ESLint and has not linked its contract", async () => {
  const app = await newProject("adopting app");
  // A copy, since a link would draw with the workspace's React rather than the app's.
  for (const path of ["package.json", "LICENSE", "dist/cjs"]) {
    const [from, to] = [workspaceRoot, app].map((it) =>
      join(it, "node_modules/lucide-react", path),
    );
    cpSync(from, to, { recursive: true, dereference: true });
  }
  mkdirSync(join(app, "src"));
  const file = join(app, "src/bin.jsx");
  writeFileSync(file, 'import { Trash2 } from "lucide-react";\n\nexport const bin = <Trash2 />;\n');

  await iconContract(app, "init", "icons", "--name", "@acme/icons", "--empty");
  await iconContract(app, "adopt", "src");

  expect(readFileSync(file, "utf8")).toBe(
    'import { Icon } from "@acme/icons";\n\nexport const bin = <Icon name="delete" />;\n',
  );
  expect(readFileSync(join(app, "icons/dist/svg/delete.svg"), "utf8")).toContain(
    'stroke="currentColor"',
  );
});
