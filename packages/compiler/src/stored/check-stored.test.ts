import { expect, test } from "vitest";
import { CONFIG } from "../test/team.js";
import { appWithNames } from "./test/picture-app.js";

async function released() {
  const app = await appWithNames();
  app.lucide({ "house home": 1, plane: 2 });
  await app.succeed("import", "lucide-react");
  app.edit(CONFIG, "categories: []", 'categories: [], subsets: { trips: ["plane"] }');
  await app.succeed("release");
  await app.succeed("rename", "sign-out", "leave");
  return app;
}

test("counts each kind of value, and fails on an unknown one with its rows and nearest names", async () => {
  const app = await released();
  app.write(
    "../export.csv",
    "id,icon\n1,HomeIcon\n2,SIGN_OUT\n3,\n4,plain\n5,house\n6,plain\n7,NULL\n",
  );
  const { code, out } = await app.fail("check", "--stored", "export.csv", "--json");
  expect(code).toBe(1);
  expect(JSON.parse(out)).toMatchObject({
    column: "icon",
    counts: { rows: 7, current: 2, former: 1, unknown: 2, empty: 2 },
    names: { house: 2, leave: 1 },
    former: [{ value: "SIGN_OUT", current: "leave", rows: [3] }],
    unknown: [{ value: "plain", count: 2, rows: [5, 7], nearest: ["plane"] }],
  });
  const text = await app.fail("check", "--stored", "export.csv");
  expect(text.out).toContain('"plain": rows 5, 7. Nearest: plane.');
  expect(text.out).toContain("house (2), leave (1)");
});

test("passes former names, and holds values to a subset if asked", async () => {
  const app = await released();
  app.write("../export.txt", "lucide:plane\nsign-out\n");
  await app.succeed("check", "--stored", "export.txt");
  const { out } = await app.fail("check", "--stored", "export.txt", "--subset", "trips");
  expect(out).toContain('"sign-out": row 2. The contract has "leave", but the subset does not.');
  const misspelt = await app.fail("check", "--stored", "export.txt", "--subset", "trip");
  expect(misspelt.err).toContain("Did you mean trips?");
});

test("says that a stored name was removed, and prints a value as text", async () => {
  const app = await released();
  await app.succeed("remove", "house");
  app.write("../export.json", JSON.stringify(["House", "\u001b[2J"]));
  const { out } = await app.fail("check", "--stored", "export.json");
  expect(out).toContain('"House": row 1. The contract has removed that name.');
  expect(out).not.toContain("\u001b");
});

test("counts every unknown row, though it lists only the first thousand values", async () => {
  const app = await released();
  const urls = Array.from({ length: 1500 }, (_, index) => `https://example.com/${index}.png`);
  app.write("../export.txt", urls.join("\n"));
  const verdict = JSON.parse((await app.fail("check", "--stored", "export.txt", "--json")).out);
  expect([verdict.counts.unknown, verdict.unknown.length]).toEqual([1500, 1000]);
});
