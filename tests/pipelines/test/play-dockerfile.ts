import { cpSync, mkdirSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { basename, join, posix } from "node:path";
import { readCopy, readStages } from "../../../packages/compiler/src/project/dockerfile.js";
import { scratch, sh } from "./shell.js";

const AS_DOCKER = { recursive: true, verbatimSymlinks: true };

/**
 * Builds a Dockerfile with a folder for each stage's file system, and gives what its CMD prints.
 * The earlier stages are gone by then, as they are from an image.
 */
export async function playDockerfile(dockerfile: string, context: string): Promise<string> {
  const image = mkdtempSync(scratch("image-"));
  const env = { npm_config_prefix: join(image, "global") };
  const workdirs = new Map<string, string>();
  let start = { cwd: "", command: "" };

  for (const { name, base, instructions } of readStages(dockerfile)) {
    const disk = join(image, name);
    if (workdirs.has(base)) cpSync(join(image, base), disk, AS_DOCKER);
    let workdir = workdirs.get(base) ?? "/";
    for (const instruction of instructions) {
      const { keyword, text } = instruction;
      if (keyword === "WORKDIR") workdir = posix.resolve(workdir, text);
      const cwd = join(disk, workdir);
      mkdirSync(cwd, { recursive: true });
      if (keyword === "RUN") await sh(cwd, text, env);
      if (keyword === "CMD") start = { cwd, command: JSON.parse(text).join(" ") };
      const copy = readCopy(instruction);
      for (const path of copy?.sources ?? []) {
        const source = join(copy.from ? join(image, copy.from) : context, path);
        const target = join(disk, posix.resolve(workdir, copy.target));
        const isIntoFolder = statSync(source).isFile() && /(\/|\s\.)$/.test(text);
        cpSync(source, isIntoFolder ? join(target, basename(source)) : target, AS_DOCKER);
      }
    }
    workdirs.set(name, workdir);
  }
  for (const name of [...workdirs.keys()].slice(0, -1))
    rmSync(join(image, name), { recursive: true });
  return (await sh(start.cwd, start.command)).stdout;
}
