import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { Canvas } from "@icon-contract/svg/canvas";
import { about, ContractError } from "../messages/contract-error.js";
import type { Progress } from "../messages/progress.js";
import { readText } from "../files/read-text.js";
import type { CompiledDefinition } from "./compile-definition.js";
import { DefinitionCache } from "./definition-cache.js";

// Enough to keep esbuild's process busy, and few enough that progress shows as it is made.
const AT_ONCE = 16;

/** Every definition of the contract at `root` that compiles, and a message for each other one. */
export async function readDefinitions(
  root: string,
  progress?: Progress,
  canvas?: Canvas,
): Promise<{ definitions: CompiledDefinition[]; problems: string[] }> {
  const folder = join(root, "icons");
  // Git keeps no empty folder. Hidden files are an editor's or the system's, not the user's.
  const files = (existsSync(folder) ? readdirSync(folder) : []).filter((file) =>
    /^[^.].*\.[cm]?[jt]sx?$/i.test(file),
  );
  const cache = DefinitionCache.of(root);
  const stamps = new Map<string, string>();
  const definitions: CompiledDefinition[] = [];
  const problems: string[] = [];

  function compile(file: string): Promise<CompiledDefinition> {
    if (!file.endsWith(".ts")) throw new ContractError("a definition's file name must end in .ts");
    return cache.compile(
      file.slice(0, -".ts".length),
      readText(join(folder, file)),
      canvas,
      stamps,
    );
  }

  const queue = files.values();
  async function work(): Promise<void> {
    for (const file of queue) {
      try {
        definitions.push(await about(`icons/${file}`, () => compile(file)));
      } catch (error) {
        if (!(error instanceof ContractError)) throw error;
        problems.push(error.message);
      }
      progress?.("Compiling definitions", definitions.length + problems.length, files.length);
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return { definitions, problems };
}

/** Compiles the source of `icons/<name>.ts` before it is written. The build then reuses the result. */
export function tryDefinition(
  root: string,
  name: string,
  source: string,
  canvas?: Canvas,
): Promise<CompiledDefinition> {
  return DefinitionCache.of(root).compile(name, source, canvas);
}
