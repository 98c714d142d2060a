import { readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { findFiles } from "../../internal/src/find-files.js";
import { packageFields } from "../../internal/src/find-package.js";
import { PROVIDERS } from "../../internal/src/providers/descriptors.js";
import { run } from "../../tests/support/run.js";
import { writeFile } from "./app-folder.js";

const COPIED = /\.([cm]?[jt]sx?|css|scss|less|mdx)$|(^|[\\/])package\.json$/;
const ALWAYS = ["react", "react-dom", "@types/react"];
const WITH_MUI = ["@mui/material", "@emotion/react", "@emotion/styled"];

/**
 * Copies a checkout's source to `app/source`, and installs React and its providers in `app`, each
 * in the range that most of its packages ask for. Nothing of the checkout's own is run.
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
  const installed = [...ALWAYS, ...names, ...(ranges.has("@mui/icons-material") ? WITH_MUI : [])];
  const dependencies = Object.fromEntries(installed.map((name) => [name, commonest(name)]));
  // React DOM refuses any React but its own version.
  dependencies["react-dom"] = commonest("react");
  writeFile(join(app, "package.json"), JSON.stringify({ private: true, dependencies }));
  await run(
    "npm",
    ["install", "--ignore-scripts", "--legacy-peer-deps", "--no-audit", "--no-fund"],
    { cwd: app },
  );
  return providers.map(({ title }) => title);
}
