import { describe, expect, it } from "vitest";
import { teamApp } from "../test/team.js";
import { bar } from "../test/workspace.js";

/** Releases the team's contract, changes the standard one, and gives what `check` then says. */
async function upgrade(app, change) {
  await app.succeed("release");
  const pictures = (names) => names.map((name) => app.picture(name));
  const stored = app.names().flatMap((names) => names.split(" "));
  const before = pictures(stored);

  await change(app.standard);
  await app.standard.succeed("release");
  const checked = await app.run("check");
  await app.succeed("release");
  await app.succeed("build");
  expect(pictures(stored)).toEqual(before);
  return checked;
}

const renameSave = (standard) => standard.succeed("rename", "save", "store");

it("lists what came in and the step that it needs", async () => {
  const app = await teamApp();
  await app.succeed("release");
  await app.standard.add("launch");
  await renameSave(app.standard);
  app.standard.write("icons/svg/edit.svg", bar(10));
  await app.standard.succeed("release");

  const { out, err } = await app.fail("check");
  expect(out).toBe(`@icon-contract/icons has gone from 1.0.0 to 1.1.0.
Changes since release 1.0.0:
  Added: launch
  Renamed (the old name still works): save to store
  Redrawn: edit (regular)`);
  expect(err).toContain("need a minor step, to 1.1.0. `npx icon-contract release` sets it.");
  await app.succeed("release");
  expect(app.names()).toEqual(["edit", "launch", "sign-out", "store save"]);
});

it("brings a new entry of the run time, and keeps the team's own", async () => {
  const app = await teamApp();
  app.edit("package.json", '"exports": {', '"exports": { "./ours": "./ours.js",');
  const runtime = JSON.parse(app.standard.read("dist/runtime.json"));
  runtime.files["dist/new.js"] = "export {};";
  runtime.packageFields.exports["./new"] = "./dist/new.js";
  app.standard.write("dist/runtime.json", JSON.stringify(runtime));
  await app.succeed("build");
  expect(app.read("dist/new.js")).toBe("export {};");
  expect(JSON.parse(app.read("package.json")).exports).toMatchObject({
    "./ours": "./ours.js",
    "./new": "./dist/new.js",
  });
});

it("refuses a standard package older than the last release's", async () => {
  const app = await teamApp();
  await upgrade(app, (standard) => standard.add("launch"));
  app.standard.edit(
    "dist/contract.json",
    '"contractVersion": "1.1.0"',
    '"contractVersion": "1.0.0"',
  );
  for (const command of ["build", "check", "release"]) {
    expect((await app.fail(command)).err).toContain(
      "1.0.0 is too old: this contract was last released with 1.1.0",
    );
  }
});

describe("when the standard contract gains a name", () => {
  it.each([
    ["all", "take-off"],
    ["all", "takeoff"],
    ["none", "take-off"],
  ])("that a team which takes %s has as %s, the team's stays", async (taken, name) => {
    const app = await teamApp(taken);
    await app.add(name, 9);
    const names = app.names();
    const { code, out } = await upgrade(app, async (standard) => {
      await standard.add("take-off");
      standard.edit("icons/take-off.ts", "keywords: []", 'keywords: ["theirs"], mirror: true');
    });
    expect(code).toBe(0);
    expect(out).toContain(
      `The standard contract has "take-off" too. Your name and picture stay, from icons/icons/${name}.ts.`,
    );
    expect(app.names()).toEqual(names);
    expect(await app.icon(name)).toMatchObject({ mirror: false, keywords: [] });
  });

  it("that is a former name of the team's, it keeps its meaning", async () => {
    const app = await teamApp();
    await app.add("launch", 9);
    await app.succeed("rename", "launch", "start");
    const { out } = await upgrade(app, (standard) => standard.add("launch"));
    expect(out).toContain('has "launch" too');
    expect(app.names()).toEqual(["edit", "save", "sign-out", "start launch"]);
  });

  it("that the team gave to another standard icon, that stays", async () => {
    const app = await teamApp();
    await app.succeed("rename", "save", "keep");
    await upgrade(app, (standard) => standard.add("keep"));
    expect(await app.icon("keep")).toMatchObject({ meaning: "Stands for save." });
  });

  it("that the team has removed, it does not come back", async () => {
    const app = await teamApp();
    await app.add("launch", 9);
    await app.succeed("release");
    app.remove("icons/launch.ts");
    const { out } = await upgrade(app, (standard) => standard.add("launch"));
    expect(out).toContain('"launch" is left out, because this contract removed that name');
    expect(app.names()).toEqual(["edit", "save", "sign-out"]);
  });
});

describe("when the standard contract renames a name", () => {
  it("that the team lists, the list still finds it", async () => {
    const app = await teamApp(["save"]);
    await upgrade(app, renameSave);
    expect(app.names()).toEqual(["store save"]);
  });

  it.each(["all", ["save"]])("to one that a team which takes %j has, both stay", async (taken) => {
    const app = await teamApp(taken);
    await app.add("store", 9);
    const names = app.names();
    const { out } = await upgrade(app, renameSave);
    expect(out).toContain('renamed "save" to "store", which is not free here, so it stays "save"');
    expect(app.names()).toEqual(names);
  });

  it("that the team overrides, the team's stays until it follows", async () => {
    const app = await teamApp();
    app.write("../ours.svg", bar(9));
    await app.succeed("add", "save", "--svg", "ours.svg");
    const picture = app.picture("save");
    const { out } = await upgrade(app, renameSave);
    expect(out).toContain(
      'renamed "save" to "store". Your name and picture stay, from icons/icons/save.ts',
    );
    expect(app.names()).toEqual(["edit", "save", "sign-out"]);

    await app.succeed("rename", "save", "store");
    expect(app.names()).toEqual(["edit", "sign-out", "store save"]);
    expect(app.picture("store")).toBe(picture);
  });

  it("that the team defines for itself, the new name comes in without it", async () => {
    const app = await teamApp();
    await app.add("launch", 9);
    await app.standard.add("launch");
    const { out } = await upgrade(app, (standard) => standard.succeed("rename", "launch", "lift"));
    expect(out).toContain('has renamed its "launch" to "lift". Your name and picture stay');
    expect(app.names()).toEqual(["edit", "launch", "lift", "save", "sign-out"]);
  });

  it("and the team later defines the new one whole, the former name still stands for it", async () => {
    const app = await teamApp();
    await upgrade(app, renameSave);
    app.write("icons/svg/ours.svg", bar(9));
    app.write(
      "icons/store.ts",
      'export default { regular: { svg: "svg/ours.svg" }, meaning: "Ours.", category: "files" };',
    );
    await app.succeed("release");
    expect(app.names()).toEqual(["edit", "sign-out", "store save"]);
    expect(app.version()).toBe("1.1.1");
  });

  it("into another name, an override of the first stays beside the second", async () => {
    const app = await teamApp();
    app.write("../ours.svg", bar(9));
    await app.succeed("add", "save", "--svg", "ours.svg");
    await upgrade(app, (standard) => {
      standard.remove("icons/save.ts");
      standard.edit("icons/edit.ts", "keywords: []", 'keywords: [], formerNames: ["save"]');
    });
    expect(app.names()).toEqual(["edit", "save", "sign-out"]);
  });
});
