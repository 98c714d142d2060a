import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { canInstallPackages, installPackages, onPath } from "../programs.js";
import { VIEWPORT, type Engine } from "./engine.js";
import { openWebDriverTab } from "./webdriver-tab.js";

const PACKAGES = ["webkit2gtk-driver", "xvfb", "xauth"];

function findMiniBrowser(): string | undefined {
  const folders = ["/usr/libexec", ...readdirSync("/usr/lib").map((name) => `/usr/lib/${name}`)];
  return folders
    .flatMap((folder) => ["4.1", "4.0"].map((api) => `${folder}/webkit2gtk-${api}/MiniBrowser`))
    .find((path) => existsSync(path));
}

function isInstalled(): boolean {
  const commands = ["WebKitWebDriver", "xvfb-run", "xauth"];
  return commands.every((command) => onPath([command])) && findMiniBrowser() !== undefined;
}

/** The driver cannot pick a port of its own and say which. */
async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

async function startDriver(): Promise<{ url: string; stop(): Promise<void> }> {
  const port = await freePort();
  const home = mkdtempSync(join(tmpdir(), "icon-webkit-"));
  const screen = `-screen 0 ${VIEWPORT.width + 200}x${VIEWPORT.height + 200}x24`;
  const command = `xvfb-run -a -s "${screen}" WebKitWebDriver --host=127.0.0.1 --port=${port}`;
  // The shell leads a process group of its own, and ends it, X server and browser included, when
  // the driver stops or its input closes. That also happens if this process is killed.
  const driver = spawn("sh", ["-c", `(${command}; kill 0) & read _; kill 0`], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
    env: {
      ...process.env,
      HOME: home,
      TMPDIR: home,
      GDK_BACKEND: "x11",
      NO_AT_BRIDGE: "1",
      // Otherwise a tile goes to whichever of two rasterisers is free, and their edges differ.
      // This leaves the OpenGL one.
      WEBKIT_SKIA_CPU_PAINTING_THREADS: "0",
    },
  });
  const exited = once(driver, "exit");

  const url = `http://127.0.0.1:${port}`;
  while (!(await fetch(`${url}/status`).catch(() => undefined))?.ok) {
    if (driver.signalCode) throw new Error(`This ended before it could be used: ${command}`);
    await setTimeout(100);
  }
  return {
    url,
    async stop() {
      driver.stdin.destroy();
      await exited;
      rmSync(home, { recursive: true, force: true, maxRetries: 10 });
    },
  };
}

/** Safari's engine, as WebKitGTK builds it. It has no headless mode, so it runs under Xvfb. */
export const webkit: Engine = {
  install() {
    if (!isInstalled() && canInstallPackages()) installPackages(PACKAGES);
    return isInstalled() ? undefined : `It needs Linux, with ${PACKAGES.join(", ")}.`;
  },

  async launch() {
    const driver = await startDriver();
    try {
      const { tab, close } = await openWebDriverTab(driver.url, {
        "webkitgtk:browserOptions": { binary: findMiniBrowser(), args: ["--automation"] },
      });
      return { tab, close: () => close().finally(driver.stop) };
    } catch (error) {
      await driver.stop();
      throw error;
    }
  },
};
