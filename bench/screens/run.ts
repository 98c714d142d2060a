// Compares the screens of a real app before and after `adopt`, in Chromium:
//   node --import tsx bench/screens/run.ts <checkout> [--keep]
// It works on a copy, and runs the app's own build, so give it only a checkout that you trust.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { packageFields } from "@icon-contract/project/find-package";
import pixelmatch from "pixelmatch";
import { PNG } from "pngjs";
import { launchChromium } from "../../tests/support/chromium.js";
import { packPackages } from "../../tests/support/pack.js";
import { binPath, run } from "../../tests/support/run.js";
import { writeFile } from "../adoption/app-folder.js";
import { adoptInstalled, copyApp, installApp, workFolder } from "../adoption/installed-app.js";
import { markdownTable } from "../report/format.js";
import { APPS, type KnownApp } from "./apps.js";
import { takeScreens, type Screen } from "./take-screens.js";

function edit(file: string, change: (text: string) => string): void {
  writeFileSync(file, change(readFileSync(file, "utf8")));
}

/** Lets pnpm install the app, whichever package manager it names. */
function installable(manifest: string, { replacedVersions = {} }: KnownApp): string {
  const fields: unknown = JSON.parse(manifest, (key, value: unknown) => {
    if (key === "packageManager") return undefined;
    return typeof value === "string" && Object.hasOwn(replacedVersions, value)
      ? replacedVersions[value]
      : value;
  });
  return JSON.stringify(fields, null, 2);
}

function differingPixels(before: Screen, after: Screen): number {
  const [a, b] = [PNG.sync.read(before.png), PNG.sync.read(after.png)];
  if (a.width !== b.width || a.height !== b.height) return a.width * a.height;
  return pixelmatch(a.data, b.data, undefined, a.width, a.height, { threshold: 0.1 });
}

function movedBoxes({ boxes: before }: Screen, { boxes: after }: Screen): number {
  const longer = before.length > after.length ? before : after;
  return longer.filter((_, at) => before[at] !== after[at]).length;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { keep: { type: "boolean" } },
});
const checkout = positionals[0] && resolve(process.env.INIT_CWD ?? ".", positionals[0]);
const known =
  checkout && existsSync(checkout) ? APPS[String(packageFields(checkout).name)] : undefined;
if (!checkout || !known) {
  console.error(
    "Usage: bench/screens/run.ts <checkout of satnaing/shadcn-admin or mantinedev/ui.mantine.dev> [--keep]",
  );
  process.exit(2);
}

const folder = workFolder(values.keep);
const app = join(folder, "app");
const browser = await launchChromium();

async function buildAndLook(
  { build, site, routes }: KnownApp,
  stage: string,
): Promise<Map<string, Screen>> {
  for (const [program, ...args] of build) {
    await run(binPath(app, program), args, { cwd: app, env: { NEXT_TELEMETRY_DISABLED: "1" } });
  }
  const screens = await takeScreens(browser, join(app, site), routes(join(app, site)));
  for (const [route, { png }] of screens) {
    writeFile(join(folder, "screens", `${route.replace(/\W/g, "_")}.${stage}.png`), png);
  }
  return screens;
}

try {
  copyApp(checkout, app);
  edit(join(app, "package.json"), (text) => installable(text, known));
  if (known.needsHoisting) writeFile(join(app, ".npmrc"), "shamefully-hoist=true\n");
  await installApp(app);
  const before = await buildAndLook(known, "before");
  await adoptInstalled(app, await packPackages(folder), known.sources);
  edit(join(app, known.entry), (text) => `import "@acme/icons/styles.css";\n${text}`);
  const after = await buildAndLook(known, "after");

  const rows = [...before].map(([route, old]) => {
    const now = after.get(route);
    if (!now) throw new Error(`The adopted app has no ${route}.`);
    const errors = now.errors.filter((error) => !old.errors.includes(error));
    for (const error of errors) console.error(`${route}: ${error}`);
    const counts = [now.icons, differingPixels(old, now), movedBoxes(old, now), errors.length];
    return [route, ...counts.map(String)];
  });
  const head = ["Screen", "Adopted icons", "Pixels that differ", "Moved `<svg>`s", "New errors"];
  console.log(markdownTable([head, ...rows]));
} finally {
  await browser.close();
}
