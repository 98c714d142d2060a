import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { inspectSvg } from "@icon-contract/svg/import-svg";
import { serializeShapes } from "@icon-contract/svg/serialize-shapes";
import { SvgError } from "@icon-contract/svg/svg-error";
import { decodeSvg } from "@icon-contract/svg/decode-svg";
import { launchChromium } from "../tests/support/chromium.js";
import { countDifferences } from "./setup/count-differences.js";

const TOLERATED_PIXELS = 40;

const { values, positionals: folders } = parseArgs({
  options: { sample: { type: "string", default: "200" } },
  allowPositionals: true,
});
const sampleSize = Number(values.sample);
if (folders.length === 0 || !(sampleSize >= 1)) {
  console.error("Usage: pnpm measure:artwork [--sample <files of each folder>] <folder>...");
  process.exit(2);
}

/** Evenly spaced over the sorted files, so that a run can be repeated. */
function sampleOf(folder: string): string[] {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".svg"))
    .map((file) => join(folder, file))
    .filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile())
    .sort();
  const step = Math.ceil(files.length / sampleSize);
  return files.filter((_, index) => index % step === 0);
}

const browser = await launchChromium();
try {
  const page = await browser.newPage();
  // tsx wraps named functions in this call, which has to exist where they are sent.
  await page.evaluate("globalThis.__name = (it) => it");
  for (const folder of folders) {
    const tally = { same: 0, different: 0, refused: 0 };
    for (const file of sampleOf(folder)) {
      try {
        const bytes = readFileSync(file);
        const { drawing, droppedColors, aspectRatio } = inspectSvg(bytes);
        const canvas = `viewBox="0 0 20 20" fill="currentColor" color="${droppedColors[0] ?? "#000"}"`;
        const icon = `<svg xmlns="http://www.w3.org/2000/svg" ${canvas}>${serializeShapes(drawing.shapes, "i")}</svg>`;
        const pixels = await page.evaluate(countDifferences, {
          original: decodeSvg(bytes),
          icon,
          aspectRatio,
        });
        tally[pixels > TOLERATED_PIXELS ? "different" : "same"]++;
        if (pixels > TOLERATED_PIXELS) console.log(`  ${file}: ${pixels} pixels differ`);
      } catch (error) {
        if (!(error instanceof SvgError)) throw error;
        tally.refused++;
        console.log(`  ${file}: ${error.message.split("\n", 2).join("")}`);
      }
    }
    console.log(
      `${folder}: ${tally.same} same, ${tally.different} different, ${tally.refused} refused`,
    );
  }
} finally {
  await browser.close();
}
