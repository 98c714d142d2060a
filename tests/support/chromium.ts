import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { chromium, type Browser } from "playwright-core";
import { canInstallPackages, configuredPath, installPackages, onPath } from "./programs.js";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

function findChromium(): string | undefined {
  const downloaded = chromium.executablePath();
  return (
    configuredPath("CHROMIUM_PATH") ??
    onPath(COMMANDS) ??
    (existsSync(downloaded) ? downloaded : undefined)
  );
}

function installChromium(): void {
  if (canInstallPackages()) return installPackages(["chromium"]);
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
