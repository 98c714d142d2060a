import { readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { canvasKey, type Canvas } from "@icon-contract/svg/canvas";
import { compileDefinition, type CompiledDefinition } from "./compile-definition.js";
import { currentStamp, hashOf, type Input } from "../modules/inputs.js";

export const CACHE_FILE = "dist/.build/cache.json";

interface Entry {
  source: string;
  inputs: Input[];
  definition: CompiledDefinition;
}

let compilerStamp: string | undefined;

// Another compiler may draw the same input differently, whatever its version says.
function stampOfCompiler(): string {
  const here = dirname(fileURLToPath(import.meta.url));
  // Run from source, the SVG importer is a package of its own.
  const folders = here.endsWith("definitions")
    ? [dirname(here), join(here, "../../../../internal/svg/src")]
    : [here];
  const stamps = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .sort()
      .map((file) => {
        const { size, mtimeMs } = statSync(join(folder, file));
        return `${file} ${size} ${mtimeMs}`;
      }),
  );
  return hashOf(stamps.join("\n"));
}

// The checksum stands in for a schema: a file that has it is one that this compiler wrote.
function checksum(body: string): string {
  return hashOf((compilerStamp ??= stampOfCompiler()) + body);
}

function readEntries(root: string): Map<string, Entry> {
  try {
    const [sum, body]: string[] = JSON.parse(readFileSync(join(root, CACHE_FILE), "utf8"));
    return new Map(body && sum === checksum(body) ? JSON.parse(body) : []);
  } catch {
    return new Map();
  }
}

/** Compiled definitions, each kept until its source, the canvas or anything that it read changes. */
export class DefinitionCache {
  static readonly #byRoot = new Map<string, DefinitionCache>();

  /** One for each contract, so that the steps of a command and a watcher's builds share it. */
  static of(root: string): DefinitionCache {
    const cache = this.#byRoot.get(root) ?? new DefinitionCache(root);
    this.#byRoot.set(root, cache);
    return cache;
  }

  readonly #folder: string;
  readonly #entries: Map<string, Entry>;

  private constructor(root: string) {
    this.#folder = join(root, "icons");
    this.#entries = readEntries(root);
  }

  /** `stamps` lets the definitions of one pass share the look at an input that they all have. */
  async compile(
    name: string,
    text: string,
    canvas: Canvas | undefined,
    stamps = new Map<string, string>(),
  ): Promise<CompiledDefinition> {
    const isCurrent = (input: Input): boolean => {
      const stamp = stamps.get(input.path) ?? currentStamp(input, this.#folder);
      stamps.set(input.path, stamp);
      return stamp === input.stamp;
    };
    const source = hashOf(canvasKey(canvas) + text);
    const entry = this.#entries.get(name);
    if (entry?.source === source && entry.inputs.every(isCurrent)) return entry.definition;

    const { definition, inputs } = await compileDefinition(this.#folder, name, text, canvas);
    if (inputs.complete) this.#entries.set(name, { source, inputs: inputs.list, definition });
    return definition;
  }

  /** The content of `CACHE_FILE` for a contract with these names. */
  serialize(names: readonly string[]): string {
    const kept = names.filter((name) => this.#entries.has(name));
    const body = JSON.stringify(kept.map((name) => [name, this.#entries.get(name)]));
    return JSON.stringify([checksum(body), body]);
  }
}
