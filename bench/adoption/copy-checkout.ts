import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { findFiles } from "@icon-contract/project/find-files";
import { packageFields } from "@icon-contract/project/find-package";
import { PROVIDERS } from "@icon-contract/providers/descriptors";
import { run, workspaceRoot } from "../../tests/support/run.js";
import { link, writeFile } from "./app-folder.js";

const COPIED = /\.([cm]?[jt]sx?|css|scss|less|mdx)$|(^|[\\/])package\.json$/;
const ALWAYS = ["react", "react-dom", "@types/react"];
const WITH_MUI = ["@mui/material", "@emotion/react", "@emotion/styled"];

/** Whether an install could give the version that the workspace has, which saves minutes. */
function isInWorkspace(name: string, range: string): boolean {
  const version = String(packageFields(join(workspaceRoot, "node_modules", name)).version);
  const fixed = /^\^([1-9]\d*\.)|^~(\d+\.\d+\.)/.exec(range);
  return fixed ? version.startsWith(fixed[1] ?? fixed[2] ?? "") : version === range;
}

/**
 * Copies a checkout's source to `app/source`, and gives `app` the workspace's React and the
 * providers, each in the range that most of its packages ask for. Nothing of its own is run.
 */
export async function copyCheckout(checkout: string, app: string): Promise<string[]> {
  const ranges = new Map<string, string[]>();
  for (const file of findFiles([checkout], checkout, () => {}, COPIED)) {
    writeFile(join(app, "source", relative(checkout, file)), readFileSync(file));
    if (!file.endsWith("package.json")) continue;
    const { dependencies, devDependencies } = packageFields(dirname(file));
    for (const [name, range] of Object.entries({
      ...Object(dependencies),
      ...Object(devDependencies),
    })) {
      if (/^[\^~]?\d[\w.-]*$/.test(String(range)))
        ranges.set(name, [...(ranges.get(name) ?? []), String(range)]);
    }
  }
  function commonest(name: string): string {
    const all = ranges.get(name) ?? ["*"];
    const votes = (range: string): number => all.filter((it) => it === range).length;
    return all.toSorted((a, b) => votes(b) - votes(a))[0] ?? "*";
  }

  const providers = PROVIDERS.filter(({ packages }) => packages.some((name) => ranges.has(name)));
  const names = providers.flatMap(({ packages }) => packages.filter((name) => ranges.has(name)));
  const needed = [...names, ...(ranges.has("@mui/icons-material") ? WITH_MUI : [])];
  const missing = needed.filter((name) => !isInWorkspace(name, commonest(name)));
  const dependencies = Object.fromEntries(missing.map((name) => [name, commonest(name)]));
  writeFile(join(app, "package.json"), JSON.stringify({ private: true, dependencies }));
  const flags = ["--prefer-offline", "--ignore-scripts", "--legacy-peer-deps", "--no-audit"];
  if (missing.length > 0) await run("npm", ["install", ...flags], { cwd: app });
  for (const name of [...ALWAYS, ...needed]) {
    if (!existsSync(join(app, "node_modules", name))) link(app, name, `node_modules/${name}`);
  }
  return providers.map(({ title }) => title);
}
