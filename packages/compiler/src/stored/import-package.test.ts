import { describe, expect, test } from "vitest";
import { CONFIG } from "../test/team.js";
import { bar } from "../test/workspace.js";
import { appWithNames, emptyApp } from "./test/picture-app.js";

const FILE = "pictures/lucide-react.jsonl";
const GLYPHS = { "house home": 1, "trash-2": 2, letters: 3, "letter-s": 4, plane: 5 };

async function imported() {
  const app = await emptyApp();
  app.lucide(GLYPHS);
  const { out } = await app.succeed("import", "lucide-react");
  return Object.assign(app, { out });
}

describe("a first import", () => {
  test("gives each of the provider's spellings its picture", async () => {
    const app = await imported();
    expect(app.lines("Trash2", "trash-2", "TRASH_2", "Trash2Icon", "LucideTrash2")).toEqual([
      2, 2, 2, 2, 2,
    ]);
    expect(app.parse("Home", "home", "HomeIcon", "lucide:home", " LUCIDE:HOUSE ")).toEqual(
      Array(5).fill("house"),
    );
    expect(app.parse("mdi:house", "IconHouse", "lucide:", "Icon", "constructor")).toEqual(
      Array(5).fill(undefined),
    );
  });

  test("keeps glyphs apart that differ only in case, and says so", async () => {
    const app = await imported();
    expect(app.lines("Letters", "letters", "LETTERS", "LettersIcon", "lucide:letters")).toEqual([
      3, 3, 3, 3, 3,
    ]);
    expect(app.lines("LetterS", "letter-s", "LETTER_S", "LetterSIcon", "lucide:letter-s")).toEqual([
      4, 4, 4, 4, 4,
    ]);
    expect(app.out).toContain('letter-s gives "letter-s-alt"');
  });

  test("releases with nothing to describe, and builds with its licence once the provider is gone", async () => {
    const app = await imported();
    expect(app.read(CONFIG)).toMatch(/canvas: \{\s+grid: 24/);
    expect(app.read(FILE).trimEnd().split("\n")).toHaveLength(6);
    await app.succeed("release");
    app.remove("../node_modules/lucide-react");
    app.remove("dist");
    await app.succeed("build");
    expect(app.lines("Home")).toEqual([1]);
    expect(app.read("dist/THIRD-PARTY-NOTICES.md")).toContain("the authors of a small Lucide");
  });

  test("changes nothing when it is run again", async () => {
    const app = await imported();
    const before = app.tree();
    expect((await app.succeed("import", "lucide-react")).out).toContain("Nothing has changed.");
    expect(app.tree()).toEqual(before);
  });

  test("takes only what a file lists, and names the values that are no icons", async () => {
    const app = await emptyApp();
    app.lucide(GLYPHS);
    app.write("../used.csv", "id,icon\n1,HomeIcon\n2,LetterS\n3,🙂\n4,\n");
    const { out } = await app.succeed("import", "lucide-react", "--only", "used.csv");
    expect(app.lines("house", "LetterS", "plane")).toEqual([1, 4, undefined]);
    expect(out).toContain('no icon\'s name: "🙂"');

    app.write("../used.csv", "Letters\n");
    await app.succeed("import", "lucide-react", "--only", "used.csv");
    expect(app.lines("house", "LetterS", "Letters", "letters")).toEqual([1, 4, 3, 3]);
  });

  test("gives a name to a glyph whose id cannot be one", async () => {
    const app = await emptyApp();
    app.lucide({ null: 1, aux: 2 });
    await app.succeed("import", "lucide-react");
    expect(app.lines("null", "Null", "NullIcon", "lucide:null", "Aux")).toEqual([
      undefined,
      undefined,
      1,
      1,
      2,
    ]);
  });

  test.each([
    [["lucide-react", "--only", "none.txt"], "No value in"],
    [["lucide-react", "--replace"], "--replace does not apply to a package"],
    [["lucide-react", "--column", "a"], "--column goes with --only"],
    [["@tabler/icons-react"], "@tabler/icons-react is not installed"],
    [["react"], "react is no Iconify set"],
  ])("refuses %j and changes nothing", async (args, message) => {
    const app = await emptyApp();
    app.lucide(GLYPHS);
    app.write("../none.txt", "red\ngreen\n");
    expect((await app.fail("import", ...args)).err).toContain(message);
  });
});

describe("an import after an upgrade", () => {
  test("adds, follows renames, shows redrawings and keeps what was dropped", async () => {
    const app = await imported();
    app.edit(CONFIG, "categories: []", 'categories: [], subsets: { trips: ["plane"] }');
    await app.succeed("release");
    app.lucide({ house: 9, "airplane plane": 5, letters: 3, "letter-s": 4, carrot: 6 }, "2.0.0");
    await app.succeed("import", "lucide-react");

    expect(app.lines("Carrot", "Plane", "PlaneIcon", "Airplane", "Trash2", "HomeIcon")).toEqual([
      6, 5, 5, 5, 2, 9,
    ]);
    expect(app.parse("plane")).toEqual(["airplane"]);
    expect(app.read(CONFIG)).toContain('trips: ["airplane"]');
    expect((await app.run("check")).out).toMatch(/Redrawn.*house/i);
    expect(app.version()).toBe("1.1.0");
    const { listedNames } = app.load("generated/pictures/lucide-react.js");
    expect(listedNames).toMatchObject({
      Plane: "airplane",
      Airplane: "airplane",
      Trash2: "trash-2",
    });
  });

  test("leaves a spelling with its picture when the provider gives it to another", async () => {
    const app = await imported();
    app.lucide({ house: 1, home: 7 }, "2.0.0");
    const { out } = await app.succeed("import", "lucide-react");
    expect(app.lines("Home", "lucide:home", "home-alt")).toEqual([1, 1, 7]);
    expect(out).toContain('"Home" -> "home-alt" (it gives "house")');
    expect((await app.succeed("import", "lucide-react")).out).toContain("Nothing has changed.");
  });

  test("keeps both pictures that the provider has merged", async () => {
    const app = await imported();
    app.lucide({ "house home plane": 1 }, "2.0.0");
    await app.succeed("import", "lucide-react");
    expect(app.lines("Plane", "House")).toEqual([5, 1]);
  });
});

describe("a contract that has names", () => {
  test("keeps them, and lists the rows to change", async () => {
    const app = await appWithNames();
    const before = app.picture("save");
    app.lucide({ save: 1, "pen edit": 2 });
    const { out } = await app.succeed("import", "lucide-react");
    expect(app.parse("Save", "SaveIcon", "lucide:save", "Edit", "Pen")).toEqual([
      "save",
      "lucide-save",
      "lucide-save",
      "edit",
      "pen",
    ]);
    expect(app.picture("save")).toBe(before);
    expect(out).toContain('"Save" -> "lucide-save" (it gives "save")');

    app.write("../used.txt", "Pen\nEdit\nsign-out\nEdit\n");
    const second = await app.succeed("import", "lucide-react", "--only", "used.txt");
    expect(second.out).toContain('1 stored value:\n  "Edit" -> "pen" (rows 2, 4)');
  });

  test("gives no new name a picture's spelling", async () => {
    const app = await imported();
    app.write("../new.svg", bar(3));
    const { err } = await app.fail(
      "add",
      "home",
      "--svg",
      "new.svg",
      "--meaning",
      "Home.",
      "--category",
      "shapes",
    );
    expect(err).toContain('spelling of "house"');
  });

  test("joins a definition that already draws the glyph under its name", async () => {
    const app = await emptyApp();
    app.lucide(GLYPHS);
    await app.succeed(
      "add",
      "plane",
      "--from",
      "lucide-react#Plane",
      "--meaning",
      "A flight.",
      "--category",
      "shapes",
    );
    const { out } = await app.succeed("import", "lucide-react");
    expect(await app.icon("plane")).toMatchObject({
      meaning: "A flight.",
      picture: "lucide-react",
    });
    expect(app.parse("lucide:plane")).toEqual(["plane"]);
    expect(out).not.toContain("->");
  });
});

describe("a picture name", () => {
  test("keeps its spellings through a rename and the next import", async () => {
    const app = await imported();
    await app.succeed("release");
    await app.succeed("rename", "trash-2", "discard");
    await app.succeed("rename", "house", "home");
    await app.succeed("import", "lucide-react");
    expect(app.parse("Trash2", "Trash2Icon", "lucide:trash-2", "HouseIcon")).toEqual([
      "discard",
      "discard",
      "discard",
      "home",
    ]);
  });

  test("takes a meaning from a definition, and stays a picture", async () => {
    const app = await imported();
    app.write("icons/plane.ts", 'export default { meaning: "A flight." };\n');
    await app.succeed("build");
    expect(await app.icon("plane")).toMatchObject({ meaning: "A flight." });
    expect(app.lines("PlaneIcon")).toEqual([5]);
  });

  test("stays removed after the next import", async () => {
    const app = await imported();
    await app.succeed("remove", "plane");
    await app.succeed("import", "lucide-react");
    expect(app.parse("Plane")).toEqual([undefined]);
  });

  test("is read by a subset, which does not take its twin for it", async () => {
    const app = await imported();
    app.edit(CONFIG, "categories: []", 'categories: [], subsets: { few: ["letters", "house"] }');
    await app.succeed("build");
    const { parseIconName } = app.load("generated/subsets/few.js");
    expect(["HomeIcon", "Letters", "LetterS", "Plane"].map(parseIconName)).toEqual([
      "house",
      "letters",
      undefined,
      undefined,
    ]);
  });
});

describe("a picture file", () => {
  test("may have Windows' line ends", async () => {
    const app = await imported();
    app.write(FILE, `\uFEFF${app.read(FILE).replaceAll("\n", "\r\n")}`);
    await app.succeed("build");
    expect(app.lines("Home")).toEqual([1]);
  });

  test.each([
    ['{"name":"plane"', '<<<<<<< ours\n{"name":"plane"', "line 5: it has a merge conflict"],
    ['"name":"plane"', '"name":"Plane"', 'line 5: name: "Plane" is not kebab-case'],
    ['"formatVersion":1', '"formatVersion":2', "a newer compiler wrote it"],
  ])("is refused with its line if %s becomes %s", async (from, to, message) => {
    const app = await imported();
    app.edit(FILE, from, to);
    expect((await app.fail("build")).err).toContain(message);
  });
});
