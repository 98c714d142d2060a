import { parse } from "csv-parse/sync";
import { describe, expect, it } from "vitest";
import { appWithDrafts, drawing } from "./test/drafts.js";
import { bar } from "../test/workspace.js";

const HEADER = "name,new name,meaning,category,keywords";
const FROM = ["describe", "--from", "names.csv"];

function withSheet(app, ...rows: string[]) {
  app.writeCode("names.csv", `${[HEADER, ...rows].join("\n")}\n`);
  return app;
}

async function sheetOf(app) {
  await app.succeed("describe", "--out", "names.csv");
  return parse(app.code("names.csv"), { bom: true, columns: true });
}

describe("--out", () => {
  it("prints the command that applies this sheet to this code", async () => {
    const app = await appWithDrafts(["zig"]);
    app.writeCode("src/a.jsx", drawing("zig"));
    const result = await app.succeed("describe", "--out", "my names.csv", "--code", "src");
    expect(result.out).toContain('describe --from "my names.csv" --code src`');
  });

  it("lists drafts, then the standard names in use, with glyphs and places", async () => {
    const app = await appWithDrafts(["zig"]);
    app.writeCode("src/a.jsx", drawing("zig", "sign-out", "zig"));
    const rows = await sheetOf(app);

    expect(Object.keys(rows[0]).slice(0, 5).join()).toBe(HEADER);
    expect(rows).toMatchObject([
      { name: "zig", kind: "draft", glyph: "svg/zig.svg", "used in": "src/a.jsx:3, src/a.jsx:5" },
      {
        name: "sign-out",
        kind: "standard",
        meaning: "Stands for sign-out.",
        "used in": "src/a.jsx:4",
      },
      { name: "edit", "used in": "" },
      { name: "save" },
    ]);
  });

  it("keeps text that starts like a formula as text, there and back", async () => {
    const app = await appWithDrafts(["a", "b", "c"]);
    await withSheet(
      app,
      'a,,"=HYPERLINK(""x"")",,"+1, @me"',
      "b,,''=quoted,,",
      "c,,-1; =2,,",
    ).succeed(...FROM);
    expect(await app.icon("a")).toMatchObject({
      meaning: '=HYPERLINK("x")',
      keywords: ["+1", "@me"],
    });

    const cells = (await sheetOf(app)).flatMap(Object.values);
    expect(cells.filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
    const before = app.tree();
    expect((await app.succeed(...FROM)).out).toContain("Applied 0 rows");
    expect(app.tree()).toEqual(before);
  });

  it("writes over no file of another kind", async () => {
    const app = await appWithDrafts([]);
    expect((await app.fail("describe", "--out", "package.json")).err).toContain("ends in .csv");
  });
});

describe("--from", () => {
  it("renames, describes, swaps and merges in one pass, and the code follows", async () => {
    const app = await appWithDrafts(["down", "up", "dot", "spot"]);
    const [down, up, dot] = ["down", "up", "dot"].map(app.shapes);
    app.writeCode("src/a.jsx", drawing("down", "up", "dot", "spot", "save"));
    withSheet(
      app,
      'down,up,Go up.,Actions,"rise, top"',
      "up,down,Go down.,,",
      "dot,unread,,,",
      "spot,unread,Mark what is new.,,",
    );
    const { out } = await app.succeed(...FROM, "--code", "src");

    expect(out).toContain('Merged "spot" into "unread"');
    expect(app.names()).toEqual(["down", "edit", "save", "sign-out", "unread", "up"]);
    expect(["up", "down", "unread"].map(app.shapes)).toEqual([down, up, dot]);
    expect(await app.icon("up")).toMatchObject({
      meaning: "Go up.",
      category: "actions",
      keywords: ["rise", "top"],
    });
    expect(app.read("icons/up.ts")).not.toContain("draft");
    expect(app.code("src/a.jsx")).toBe(drawing("up", "down", "unread", "unread", "save"));
    await app.succeed("release");

    app.write("../art/down.svg", bar(15));
    await app.run("import", "art/down.svg");
    expect([app.read("icons/svg/up.svg"), app.shapes("down")]).toEqual([bar(15), up]);
  });

  it.each(["all", "none"])(
    "makes a name of its own of a standard one that was chosen by picture, taking %s",
    async (taken) => {
      const app = await appWithDrafts([], taken);
      app.writeCode("plug.svg", bar(12));
      await app.succeed("add", "save", "--svg", "plug.svg");
      const plug = app.shapes("save");
      await withSheet(app, "save,electronics,Stand for electronics.,,").succeed(...FROM);

      expect(app.names()).toEqual(
        taken === "all" ? ["edit", "electronics", "save", "sign-out"] : ["electronics"],
      );
      expect(app.shapes("electronics")).toBe(plug);
      expect((await app.icon("electronics")).standard).toBeUndefined();
    },
  );

  it("keeps a released name as a former name, and never gives it to another picture", async () => {
    const app = await appWithDrafts([]);
    await app.succeed("release");
    const { err } = await withSheet(app, "save,edit,,,", "edit,save,,,").fail(...FROM);
    expect(err).toContain('line 2: Backends may store "edit"');
    await withSheet(app, "save,keep,Keep it.,,").succeed(...FROM);
    expect(app.names()).toEqual(["edit", "keep save", "sign-out"]);
    expect(app.version()).toBe("1.1.0");
  });

  it("names every bad row by its line, and applies none", async () => {
    const app = await appWithDrafts(["a", "b", "c", "d", "e"]);
    app.writeCode("src/a.jsx", drawing("a"));
    const rows = [
      'a,first,"Two\r\nlines.",,',
      "",
      "sav,,,,",
      "b,Not Kebab,,,",
      "c,,,acton,",
      "a,,,,",
      "d,,#NAME?,,",
      "e,,One, two,shapes,x",
    ];
    const { err } = await withSheet(app, ...rows).fail(...FROM, "--code", "src");
    expect(err.split("\n")).toEqual([
      "names.csv has 6 bad rows:",
      expect.stringMatching(/line 5: There is no icon "sav". Did you mean save/),
      expect.stringMatching(/line 6: "Not Kebab" is not kebab-case/),
      expect.stringMatching(/line 7: .* Did you mean actions/),
      '  line 8: "a" is on line 2 too.',
      expect.stringMatching(/line 9: meaning is #NAME\?/),
      expect.stringMatching(/line 10: the row has more cells/),
      "Nothing was changed.",
    ]);
  });

  it("edits translations and deprecations, where an empty cell keeps and a hyphen clears", async () => {
    const app = await appWithDrafts(["blob"]);
    const apply = (...rows) => {
      app.writeCode(
        "names.csv",
        ["name,new name,deprecated,Label (de),keywords (de),label pt_br", ...rows].join("\n"),
      );
      return app.succeed(...FROM);
    };
    await apply('blob,drop,,Tropfen,"Wasser, Öl",Gota', "save,,Saving is automatic.,Sichern,,");
    expect(await sheetOf(app)).toMatchObject([
      {
        name: "drop",
        "label (de)": "Tropfen",
        "keywords (de)": "Wasser, Öl",
        "label (pt-BR)": "Gota",
      },
      { name: "save", deprecated: "Saving is automatic.", "label (de)": "Sichern" },
      {},
      {},
    ]);

    expect((await apply("drop,,,,-,", "save,,-,-,,")).out).toContain(
      "2 empty cells changed nothing",
    );
    expect(JSON.parse(app.read("translations/de.json"))).toEqual({ drop: { label: "Tropfen" } });
    expect((await app.icon("save")).deprecated).toBeUndefined();
  });
});
