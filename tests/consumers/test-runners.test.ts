import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { workspaceRoot } from "../support/run.js";
import { glyphsIn, gradientIcon } from "./test/artwork.js";
import { consumer, exec, REACT_APPS } from "./test/consumer.js";

const JEST = ["--env=jsdom", "--detectOpenHandles"];

// `record` writes the snapshot. Without it, a run in CI fails rather than write one.
const RUNNERS = {
  vitest: {
    command: "vitest",
    args: ["run", "--environment=jsdom", "--reporter=default", "--reporter=hanging-process"],
    record: "--update",
    env: {},
  },
  jest: { command: "jest", args: [...JEST, "--ci"], record: "--updateSnapshot", env: {} },
  "jest-esm": {
    command: "jest",
    args: [...JEST, "--ci"],
    record: "--updateSnapshot",
    env: { NODE_OPTIONS: "--experimental-vm-modules --disable-warning=ExperimentalWarning" },
  },
};

describe.each(REACT_APPS)("%s", (react) => {
  test.each(Object.entries(RUNNERS))(
    "%s draws synchronously, warns of nothing and repeats its snapshot",
    async (folder, { command, args, record, env }) => {
      const app = await consumer(react);
      const runTests = async (...flags: string[]) => {
        const variables = { ...env, CI: "1", GRADIENT_ICON: gradientIcon() };
        const output = await exec(app, command, [...args, `unit/${folder}/`, ...flags], variables);
        return output.stdout + output.stderr;
      };

      expect(await runTests(record)).toSatisfy(isCleanPass(3));
      const snapshots = join(app, "unit", folder, "__snapshots__");
      const snapshot = readFileSync(join(snapshots, readdirSync(snapshots).join()), "utf8");
      expect(glyphsIn(snapshot)).toEqual(["delete", "warning", gradientIcon()].sort());

      // Alone, the snapshot test has no earlier renders that could shift its gradients' ids.
      // Jest's experimental ES module mode gets the browser's build, whose ids are React's.
      if (folder === "jest-esm") expect(await runTests()).toSatisfy(isCleanPass(3));
      else expect(await runTests("-t", "snapshot")).toSatisfy(isCleanPass(1));
    },
  );
});

test("the manual's sample passes as it stands", async () => {
  const app = await consumer("react-19");
  const page = readFileSync(join(workspaceRoot, "docs/testing.md"), "utf8");
  writeFileSync(join(app, "unit/manual.test.jsx"), /^```jsx\n(.*?)^```/ms.exec(page)?.[1] ?? "");

  const { stdout, stderr } = await exec(app, "vitest", ["run", "unit/manual"]);
  expect(stdout + stderr).toSatisfy(isCleanPass(1));
});

function isCleanPass(count: number): (output: string) => boolean {
  return (output) =>
    new RegExp(`Tests.* ${count} passed`).test(output) &&
    !/act\(|open handle|did not exit|close timed out|sourcemap|console\.|stderr/i.test(output);
}
