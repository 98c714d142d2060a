// Times `vite build` of a real app before and after `adopt`:
//   node --import tsx bench/adopted-build.ts <checkout of satnaing/shadcn-admin> [--rounds <n>]
// It works on copies, and runs the app's own Vite config, so give it only a checkout that you trust.
import { existsSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { packPackages } from "../tests/support/pack.js";
import { binPath, run } from "../tests/support/run.js";
import { adoptInstalled, copyApp, installApp, workFolder } from "./adoption/installed-app.js";
import { markdownTable, spread } from "./report/format.js";
import { interleave, median, timed } from "./report/samples.js";

const TARGET = 1.1;

const BUILDS = {
  "Before adoption": { copy: "before", plugin: undefined },
  'Adopted, plugin with "pack"': { copy: "after", plugin: { delivery: "pack" } },
  'Adopted, plugin with "modules"': { copy: "after", plugin: {} },
  "Adopted, no plugin": { copy: "after", plugin: undefined },
};
type Label = keyof typeof BUILDS;
const LABELS = Object.keys(BUILDS) as Label[];

/** The app's own config, with the plugin if there are options for it. */
function configWith(plugin: object | undefined): string {
  const own = 'import config from "./vite.config";\n';
  return plugin
    ? `${own}import iconContract from "@icon-contract/unplugin/vite";
export default { ...config, plugins: [...config.plugins, iconContract(${JSON.stringify(plugin)})] };\n`
    : `${own}export default config;\n`;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string", default: "9" }, keep: { type: "boolean" } },
});
const checkout = positionals[0] && resolve(process.env.INIT_CWD ?? ".", positionals[0]);
if (!checkout || !existsSync(join(checkout, "package.json")) || !/^[1-9]\d*$/.test(values.rounds)) {
  console.error("Usage: bench/adopted-build.ts <checkout of a Vite app> [--rounds <n>] [--keep]");
  process.exit(2);
}

const folder = workFolder(values.keep);
for (const copy of ["before", "after"]) {
  copyApp(checkout, join(folder, copy));
  await installApp(join(folder, copy));
}
await adoptInstalled(join(folder, "after"), await packPackages(folder), ["src"]);

const samples = await interleave(LABELS, Number(values.rounds), (label) => {
  const app = join(folder, BUILDS[label].copy);
  writeFileSync(join(app, "timed.config.mjs"), configWith(BUILDS[label].plugin));
  return timed(() =>
    run(binPath(app, "vite"), ["build", "--config=timed.config.mjs"], { cwd: app }),
  );
});
const rows = LABELS.map((label) => {
  const ratio = median(samples(label)) / median(samples("Before adoption"));
  return [label, spread(samples(label)), ratio.toFixed(2), ratio <= TARGET ? "yes" : "no"];
});
console.log(markdownTable([["vite build", "ms", "Times before", `Within ${TARGET}`], ...rows]));
