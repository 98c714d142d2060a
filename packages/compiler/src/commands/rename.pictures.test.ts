import { expect, it } from "vitest";
import { pictureFilePath, pictureFileText, type PictureSet } from "../pictures/picture-file.js";
import { appWithDrafts, drawing } from "./test/drafts.js";

function picture(name: string, width: number, ids = [name], exports = []) {
  const shapes = [{ tag: "path", attributes: { d: `M1 4h${width}v12H1z` }, children: [] }];
  return {
    name,
    ids,
    exports,
    formerNames: [],
    listed: [],
    withheld: [],
    keywords: [],
    regular: { shapes, multicolor: false },
  };
}

async function appWithPictures() {
  const app = await appWithDrafts(["blob"], "none");
  const set: PictureSet = {
    id: "acme-glyphs",
    package: "acme-glyphs",
    module: "acme-glyphs",
    version: "1.0.0",
    prefix: "acme",
    canvas: { grid: 20 },
    removed: [],
    notice: "## acme-glyphs\n",
    pictures: [
      picture("house", 11, ["house", "home"]),
      picture("hut", 12, ["hut", "cabin"]),
      picture("carrot", 13),
    ],
  };
  app.write(pictureFilePath(set.id), pictureFileText(set));
  await app.succeed("build");
  return app;
}

it("renames, describes and merges picture names, and every stored spelling stays", async () => {
  const app = await appWithPictures();
  const house = app.shapes("house");
  app.writeCode("src/a.jsx", drawing("house", "hut", "blob"));
  app.writeCode(
    "names.csv",
    "name,new name,meaning\nhouse,home,Go to the start.\nhut,home\nblob,carrot",
  );
  await app.succeed("describe", "--from", "names.csv", "--code", "src");
  await app.succeed("rename", "home", "start");

  const start = await app.icon("start");
  expect(start).toMatchObject({ meaning: "Go to the start.", picture: "acme-glyphs" });
  expect([...start.formerNames, ...start.spellings]).toEqual(
    expect.arrayContaining(["house", "home", "hut", "cabin"]),
  );
  expect(app.shapes("start")).toBe(house);
  expect(app.manifest().icons.map(({ name }) => name)).toEqual(["carrot", "start"]);
  expect(app.code("src/a.jsx")).toBe(drawing("home", "home", "carrot"));
});

it("lets no stored spelling pass to another picture, and removes a picture", async () => {
  const app = await appWithPictures();
  expect((await app.fail("rename", "blob", "cabin")).err).toContain('stored spelling of "hut"');
  expect((await app.fail("rename", "hut", "blob", "--merge")).err).toContain(
    "spellings would be lost",
  );
  await app.succeed("rename", "carrot", "vegetable");
  expect(app.has("icons/vegetable.ts")).toBe(false);
  await app.succeed("remove", "hut");
  expect(app.names()).toEqual(["blob", "house", "vegetable carrot"]);
});
