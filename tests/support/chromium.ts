import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, dirname, join } from "node:path";
import { chromium, type Browser } from "playwright-core";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

function onPath(commands: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return commands
    .flatMap((command) => folders.map((folder) => join(folder, command)))
    .find((path) => existsSync(path));
}

function findChromium(): string | undefined {
  const configured = process.env.CHROMIUM_PATH;
  if (configured) {
    if (existsSync(configured)) return configured;
    throw new Error(`CHROMIUM_PATH is ${configured}, but there is no such file.`);
  }
  const downloaded = chromium.executablePath();
  return onPath(COMMANDS) ?? (existsSync(downloaded) ? downloaded : undefined);
}

function installChromium(): void {
  if (process.getuid?.() === 0 && onPath(["apt-get"])) {
    const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
    execFileSync("apt-get", ["update", "-qq"], { stdio: "inherit", env });
    execFileSync("apt-get", ["install", "-y", "-qq", "chromium"], { stdio: "inherit", env });
    return;
  }
  const playwright = dirname(createRequire(import.meta.url).resolve("playwright-core"));
  execFileSync(process.execPath, [join(playwright, "cli.js"), "install", "chromium"], {
    stdio: "inherit",
  });
}

/** The path of a Chromium executable, which is installed first if the machine has none. */
export function ensureChromium(): string {
  if (!findChromium()) installChromium();
  const path = findChromium();
  if (!path) throw new Error("Could not install Chromium. Set CHROMIUM_PATH to its executable.");
  return path;
}

export function launchChromium(args: string[] = []): Promise<Browser> {
  return chromium.launch({ executablePath: ensureChromium(), args: ["--disable-quic", ...args] });
}
