import { describe, expect, inject, test } from "vitest";
import { workspaceRoot } from "../support/run.js";
import { exec } from "./test/consumer.js";

describe.each(Object.entries(inject("tarballs")))("the %s tarball", (_, tarball) => {
  test("satisfies publint, down to its suggestions", async () => {
    const { stdout } = await exec(workspaceRoot, "publint", ["run", tarball, "--strict"]);
    expect(stdout).toContain("All good!");
  });

  test("satisfies Are the Types Wrong under every resolution", async () => {
    const { stdout } = await exec(workspaceRoot, "attw", [tarball, "--no-definitely-typed"]);
    expect(stdout).toContain("No problems found");
  });
});
