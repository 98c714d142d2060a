import { readFileSync } from "node:fs";
import { loadPyodide } from "pyodide";
import { expect, it } from "vitest";
import { teamApp } from "../../packages/compiler/src/test/team.js";

const manual = readFileSync(new URL("../../docs/backends.md", import.meta.url), "utf8");
const recipe = /```python\n(import json\n.*?)```/s.exec(manual)[1];

it("the manual's backend gives each version of the page a name that draws the stored icon", async () => {
  const app = await teamApp();
  const releases = [];
  async function release(...commands) {
    for (const command of commands) await app.succeed(...command);
    await app.succeed("release");
    const glyphs = JSON.parse(app.read("dist/glyphs.json")).glyphs;
    releases.push({ manifest: app.manifest(), glyphs });
  }
  await release();
  await release(["rename", "edit", "modify"]);
  await app.add("flag");
  await release(["rename", "modify", "change"]);
  await release(["rename", "change", "edit"], ["rename", "flag", "banner"]);

  const python = await loadPyodide();
  const drawn = ({ manifest, glyphs }, name) => glyphs[manifest.formerNames[name] ?? name];
  const answers = [];
  for (const [at, backend] of releases.entries()) {
    python.FS.writeFile("contract.json", JSON.stringify(backend.manifest));
    python.runPython(recipe);
    const nameFor = python.globals.get("name_for");
    const stored = [...Object.keys(backend.glyphs), ...Object.keys(backend.manifest.formerNames)];
    for (const page of releases) {
      for (const name of stored) {
        const sent = nameFor(name, page.manifest.contractVersion);
        const pageHasIt = Object.values(page.glyphs).some(
          (glyph) => JSON.stringify(glyph) === JSON.stringify(drawn(backend, name)),
        );
        if (pageHasIt) expect(drawn(page, sent), name).toEqual(drawn(backend, name));
        else expect(sent).toBeUndefined();
        answers.push([at, page.manifest.contractVersion, name, sent].join(" "));
      }
    }
    expect(nameFor("newer", "9.0.0")).toBe("newer");
  }
  expect(answers).toEqual(expect.arrayContaining(["2 1.0.0 change edit", "3 1.2.0 banner flag"]));
});
