import { transform, type Message } from "esbuild";
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import { messageOf } from "../contract-error.js";

export interface DefinitionModule {
  source: string;
  defaultExport: unknown;
  /** What the definition imported, by specifier. */
  imports: Map<string, unknown>;
}

function isBuildFailure(error: unknown): error is { errors: Message[] } {
  return error instanceof Error && "errors" in error && Array.isArray(error.errors);
}

async function toCommonJs(source: string): Promise<string> {
  try {
    return (await transform(source, { loader: "ts", format: "cjs" })).code;
  } catch (cause) {
    if (!isBuildFailure(cause)) throw cause;
    const lines = cause.errors.map(({ location, text }) => `line ${location?.line}: ${text}`);
    throw new Error(lines.join("; "), { cause });
  }
}

/**
 * Runs a definition's source as if it were `file`. Going round `import()` shows which package
 * each glyph came from, and lets one process read a definition again after changing it.
 */
export async function runDefinition(file: string, source: string): Promise<DefinitionModule> {
  const requireFromFile = createRequire(file);
  const imports = new Map<string, unknown>();
  const module: { exports: { default?: unknown } } = { exports: {} };

  function recordingRequire(specifier: string): unknown {
    try {
      imports.set(specifier, requireFromFile(specifier));
    } catch (cause) {
      throw new Error(`cannot import "${specifier}": ${messageOf(cause).split("\n")[0]}`, {
        cause,
      });
    }
    return imports.get(specifier);
  }

  const run = compileFunction(await toCommonJs(source), ["require", "module"], { filename: file });
  run(recordingRequire, module);
  return { source, defaultExport: module.exports.default, imports };
}
