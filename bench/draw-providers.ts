import { resolve } from "node:path";
import { setImmediate } from "node:timers/promises";
import { parseArgs } from "node:util";
import { drawMarkup } from "../packages/compiler/src/artwork/draw-markup.js";
import { renderComponent } from "../packages/compiler/src/artwork/render-component.js";
import { messageOf } from "../packages/compiler/src/messages/contract-error.js";
import { isComponent } from "../packages/compiler/src/modules/is-component.js";
import { loadExports } from "../packages/compiler/src/new-artwork/package-artwork.js";

const { values, positionals: modules } = parseArgs({
  options: { from: { type: "string", default: "." }, "no-canvas": { type: "boolean" } },
  allowPositionals: true,
});
if (modules.length === 0) {
  console.error("Usage: draw-providers.ts [--from <project>] [--no-canvas] <module>...");
  process.exit(2);
}

// Each glyph goes through the importer as `adopt` sends it, with its paths kept apart.
const folder = resolve(values.from);
const canvas = values["no-canvas"] ? undefined : { grid: 24 };
for (const module of modules) {
  const exports = Object.entries(loadExports(module, folder)).filter(([, it]) => isComponent(it));
  const tally = { drawn: 0, refused: 0 };
  for (const [component, name] of new Map(exports.map(([name, it]) => [it, name]))) {
    let markup: string;
    try {
      markup = isComponent(component) ? renderComponent(folder, component) : "";
    } catch {
      // A provider exports helpers too, which need props.
      continue;
    }
    if (!/<svg[^]*<(path|circle|rect|line|poly|ellipse)/.test(markup)) continue;
    try {
      drawMarkup(markup, canvas, { keepPaths: true });
      tally.drawn++;
    } catch (error) {
      tally.refused++;
      console.log(`  ${name}: ${messageOf(error).split("\n", 2).join("").slice(0, 160)}`);
    }
    // Lets the renderer free its memory.
    await setImmediate();
  }
  console.log(`${module}: ${tally.drawn} drawn, ${tally.refused} refused`);
}
