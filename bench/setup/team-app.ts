import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { createServer } from "vite";
import { launchChromium } from "../../tests/support/chromium.js";
import { installProject, packPackages } from "../../tests/support/pack.js";
import { outsideEnv, run } from "../../tests/support/run.js";
import { timed } from "../report/samples.js";
import { writeFiles } from "./write-files.js";

const COMMAND = "node_modules/@icon-contract/compiler/bin/icon-contract.js";

const PAGE = {
  "index.html": '<div id="root"></div><script type="module" src="/main.jsx"></script>',
  "main.jsx": `import { Icon } from "@acme/icons";
import { createRoot } from "react-dom/client";
createRoot(document.getElementById("root")).render(<Icon name="logo-0" />);`,
};

/** A logo in two colours, of which `color` tells it from the others. */
export function logo(color: string): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 48 48"><rect x="4" y="4" width="40" height="40" rx="8" fill="${color}"/><circle cx="24" cy="24" r="10" fill="#ffb703"/></svg>`;
}

/** An app with the packed packages installed, whose contract will be in `icons`. */
export async function installTeamApp(app: string): Promise<void> {
  const { icons, compiler } = await packPackages(join(app, "vendor"));
  const require = createRequire(import.meta.url);
  const others = ["react", "react-dom", "@fluentui/react-icons"].map((name) => [
    name,
    require(`${name}/package.json`).version,
  ]);
  const ours = { "@icon-contract/icons": icons, "@icon-contract/compiler": compiler };
  await installProject(app, { dependencies: { ...ours, ...Object.fromEntries(others) } });
  mkdirSync(join(app, "node_modules/@acme"));
  symlinkSync(join(app, "icons"), join(app, "node_modules/@acme/icons"), "junction");
  writeFiles(app, PAGE);
}

/** The seconds that a command takes, with Node's start-up. */
export async function timeCommand(app: string, ...args: string[]): Promise<number> {
  return (await timed(() => run(process.execPath, [COMMAND, ...args], { cwd: app }))) / 1000;
}

// Across calls, because a colour that the file still has from the last one would be there at once.
let saves = 0;

/** The seconds from saving an SVG file to its colour on a page of Vite's dev server, for each round. */
export async function timeSaves(app: string, rounds: number): Promise<number[]> {
  const watcher = spawn(process.execPath, [COMMAND, "build", "--watch"], {
    cwd: app,
    env: outsideEnv(),
  });
  watcher.stderr.resume();
  const server = await createServer({
    root: app,
    logLevel: "error",
    server: { host: "127.0.0.1" },
  });
  const browser = await launchChromium();
  try {
    let printed = "";
    while (!printed.includes("Built")) printed += await once(watcher.stdout, "data");
    await server.listen();
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls?.local[0] ?? "");
    await page.waitForSelector("svg path");

    const seconds: number[] = [];
    for (let round = 0; round < rounds; round++) {
      const color = `#12${(0x3456 + saves++).toString(16)}`;
      await page.waitForTimeout(2000);
      const save = async (): Promise<void> => {
        writeFiles(app, { "icons/icons/svg/logo-0.svg": logo(color) });
        await page.waitForSelector(`svg [fill="${color}"]`);
      };
      seconds.push((await timed(save)) / 1000);
    }
    return seconds;
  } finally {
    watcher.kill();
    await Promise.all([browser.close(), server.close()]);
  }
}
