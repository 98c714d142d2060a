import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The path of the first of these commands that the machine has. */
export function onPath(commands: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return commands
    .flatMap((command) => folders.map((folder) => join(folder, command)))
    .find((path) => existsSync(path));
}

/** The program that an environment variable names, if it is set. */
export function configuredPath(variable: string): string | undefined {
  const path = process.env[variable];
  if (!path || existsSync(path)) return path || undefined;
  throw new Error(`${variable} is ${path}, but there is no such file.`);
}

export function canInstallPackages(): boolean {
  return process.getuid?.() === 0 && onPath(["apt-get"]) !== undefined;
}

export function installPackages(packages: string[]): void {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  execFileSync("apt-get", ["update", "-qq"], { stdio: "inherit", env });
  execFileSync("apt-get", ["install", "-y", "-qq", ...packages], { stdio: "inherit", env });
}
