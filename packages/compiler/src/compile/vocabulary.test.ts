import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { compileContract } from "./compile-contract.js";
import { definition, emptyWorkspace } from "../test/workspace.js";
import { fixture } from "@icon-contract/svg/test/artwork";
import { BROWSER_CASES } from "@icon-contract/svg/test/browser-cases";
import { DRAWING_CASES } from "@icon-contract/svg/test/drawing-cases";
import { asIcons } from "../artwork/test/side-by-side.js";

test("the run time takes all that the importer emits from an endpoint, and draws it without CSS", async () => {
  const workspace = emptyWorkspace();
  const sources = [...DRAWING_CASES, ...BROWSER_CASES].map(([, source]) => source);
  for (const [index, source] of sources.entries()) {
    workspace.write(`icons/case-${index}.ts`, definition(`case-${index}`));
    workspace.write(`icons/svg/case-${index}.svg`, source);
  }
  workspace.write("icons/stencil.ts", definition("stencil", 'colors: "current"'));
  workspace.write("icons/svg/stencil.svg", fixture("exports/figma-shadow"));
  await workspace.succeed("build");

  const { keepsToVocabulary } = await import(
    join(workspace.root, "dist/esm/src/delivery/keeps-to-vocabulary.js")
  );
  const { names, glyphs } = JSON.parse(workspace.read("dist/glyphs.json"));
  expect(names).toHaveLength(sources.length + 1);
  expect(names.filter((name) => !keepsToVocabulary(glyphs[name]))).toEqual([]);
  expect(keepsToVocabulary([[["path", { style: "fill" }]]])).toBe(false);

  const error = vi.spyOn(console, "error");
  for (const { name, regular } of (await compileContract(workspace.root)).icons) {
    expect(asIcons(regular.drawing, {}), name).not.toMatch(/style|mix-?blend/i);
  }
  expect(error).not.toHaveBeenCalled();
});
