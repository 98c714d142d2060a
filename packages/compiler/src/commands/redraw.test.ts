import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, it } from "vitest";
import { teamApp } from "../test/team.js";
import { compilerRoot } from "../test/workspace.js";

const inWorkspace = (name) => join(compilerRoot, "../../node_modules", name);
const sources = (app) =>
  Object.fromEntries(app.manifest().icons.map((it) => [it.name, it.source.regular?.export]));

async function appWithEquivalents() {
  const app = await teamApp();
  const equivalents = {
    edit: { "lucide-react": ["NoSuchGlyph"] },
    save: { "lucide-react": ["NoSuchGlyph", "Save", "Download"], dots: ["Dot"] },
  };
  for (const [name, glyphs] of Object.entries(equivalents)) {
    app.standard.edit(
      `icons/${name}.ts`,
      "keywords: []",
      `keywords: [], equivalents: ${JSON.stringify(glyphs)}`,
    );
  }
  await app.standard.succeed("build");
  return app;
}

it("takes the first equivalent that the provider has, and lists the rest", async () => {
  const app = await appWithEquivalents();
  app.install("lucide-react", inWorkspace("lucide-react"));
  await app.add("logo");
  await app.succeed("release");
  const { out, err } = await app.succeed("redraw", "lucide-react");

  expect(sources(app)).toEqual({ save: "Save" });
  expect(app.picture("save")).toContain('stroke="currentColor"');
  expect(out).toMatch(
    /^Redrew 1 name with lucide-react\.\nNo equivalent.*: sign-out\nYour own.*: logo\n/,
  );
  expect(err).toContain("could not redraw edit: lucide-react has no export NoSuchGlyph");
  expect(app.version()).toBe("1.0.1");
  expect(app.read("dist/THIRD-PARTY-NOTICES.md")).toContain("## lucide-react");

  const before = app.tree();
  expect((await app.succeed("redraw", "lucide-react")).out).toContain("Redrew 0 names");
  expect(app.tree()).toEqual(before);
});

it("replaces another provider's artwork and import, and keeps the rest of the definition", async () => {
  const app = await appWithEquivalents();
  const react = JSON.stringify(createRequire(import.meta.url).resolve("react"));
  app.provider("dots", {
    "index.js": `const h = require(${react}).createElement;
      exports.Dot = () => h("svg", { viewBox: "0 0 20 20" }, h("circle", { cx: 10, cy: 10, r: 4 }));`,
  });
  app.write(
    "icons/save.ts",
    `// Agreed with design.\r\nimport { Save, SaveAll } from "lucide-react";\r\n\r\nexport default {\r\n  regular: Save,\r\n  filled: { component: SaveAll, props: {} },\r\n  meaning: "Ours.", // Keep.\r\n};\r\n`,
  );
  app.install("lucide-react", inWorkspace("lucide-react"));
  await app.succeed("redraw", "dots");
  expect(app.read("icons/save.ts").replaceAll("\n\n", "\n")).toBe(
    `// Agreed with design.\nimport { Dot } from "dots";\nexport default {\n  regular: Dot,\n  meaning: "Ours.", // Keep.\n};\n`,
  );
});

it("takes the provider's canvas on request, and fits the other names to it", async () => {
  const app = await appWithEquivalents();
  app.install("lucide-react", inWorkspace("lucide-react"));
  await app.succeed("release");
  expect((await app.succeed("redraw", "lucide-react", "--canvas")).out).toContain('"grid":24');

  expect(app.picture("save")).toMatch(/0 0 24 24" fill="none" [^>]*>(<path d="[^"]*"\/>)+<\/svg>/);
  expect(app.picture("sign-out")).toContain('stroke="none" transform="scale(1.2)"');
  expect(app.version()).toBe("2.0.0");
  app.provider("dots", { "index.js": "" });
  expect((await app.fail("redraw", "dots", "--canvas")).err).toContain("canvas of dots is not");
});

it.each([
  [
    "lucide-react",
    "lucide-react is not installed. Install it in your project:\n  npm install --save-dev lucide-react",
  ],
  ["lucide", "No name has an equivalent in lucide. Did you mean lucide-react?"],
])("refuses %s", async (provider, message) => {
  const app = await appWithEquivalents();
  expect((await app.fail("redraw", provider)).err).toContain(message);
});
