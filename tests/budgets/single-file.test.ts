import published from "@icon-contract/icons/glyphs.json" with { type: "json" };
import iconContract from "@icon-contract/unplugin/esbuild";
import { build } from "esbuild";
import { expect, it } from "vitest";
import { workspaceRoot } from "../support/run.js";

const ICON = 'import { Icon } from "@icon-contract/icons"; console.log(Icon);';
const EAGER = `${ICON} import "@icon-contract/icons/eager";`;

/** How many times one glyph is in a bundle that esbuild does not split. */
async function copies(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: workspaceRoot },
    absWorkingDir: workspaceRoot,
    bundle: true,
    write: false,
    external: ["react"],
    ...options,
  });
  const [[outline]] = published.glyphs.delete;
  return outputFiles[0].text.split(outline).length - 1;
}

it.each([
  ["the single-file condition", () => ({ conditions: ["single-file"] })],
  ["the plugin", () => ({ plugins: [iconContract()] })],
])("holds one copy of the glyphs with %s, with ./eager or without", async (_, options) => {
  expect([await copies(ICON, options()), await copies(EAGER, options())]).toEqual([1, 1]);
});
