import { statSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, resolve } from "node:path";
import { compileFunction } from "node:vm";
import { findPackage } from "@icon-contract/project/find-package";
import { transform, transformSync, type Message, type TransformOptions } from "esbuild";
import { ContractError, messageOf } from "../messages/contract-error.js";
import { installAdvice } from "../files/require-installed.js";
import { readText } from "../files/read-text.js";
import { Inputs } from "./inputs.js";
import { loadPackage } from "./load-package.js";

export interface DefinitionModule {
  source: string;
  defaultExport: unknown;
  /** What the definition imported, by specifier. */
  imports: Map<string, unknown>;
  inputs: Inputs;
}

interface Run {
  inputs: Inputs;
  /** The project's own modules, by file. They are read anew for each run, as they may be edited. */
  locals: Map<string, { exports: { default?: unknown } }>;
}

/** The package that a specifier names, unless it is a path. */
export function packageOf(specifier: string): string | undefined {
  return /^(@[^/]+\/)?[^./#][^/]*/.exec(specifier)?.[0];
}

function optionsFor(file: string): TransformOptions {
  const loader = /\.[cm]?ts$/.test(file) ? "ts" : file.endsWith(".json") ? "json" : "tsx";
  return { loader, format: "cjs", jsx: "automatic" };
}

function isBuildFailure(error: unknown): error is { errors: Message[] } {
  return error instanceof Error && "errors" in error && Array.isArray(error.errors);
}

function causeOf(error: unknown): string {
  if (!isBuildFailure(error)) return messageOf(error);
  return error.errors.map(({ location, text }) => `line ${location?.line}: ${text}`).join("; ");
}

// TypeScript lets `./shared.js` and `./shared` stand for `./shared.ts`.
function findLocal(path: string): string | undefined {
  const stems = [path.replace(/\.jsx?$/, ""), `${path}/index`];
  const spellings = stems.flatMap((stem) =>
    ["ts", "tsx", "js", "jsx"].map((it) => `${stem}.${it}`),
  );
  return [path, path.replace(/\.([cm])js$/, ".$1ts"), ...spellings].find((file) =>
    statSync(file, { throwIfNoEntry: false })?.isFile(),
  );
}

function load(specifier: string, from: string, run: Run): unknown {
  const local = specifier.startsWith(".") && findLocal(resolve(dirname(from), specifier));
  if (local) {
    const loaded = run.locals.get(local);
    if (loaded) return loaded.exports;
    run.inputs.addFile(local);
    return evaluate(local, transformSync(readText(local), optionsFor(local)).code, run).exports;
  }
  const name = packageOf(specifier);
  // Asked first, since `require` would also look in pnpm's NODE_PATH.
  if (name && !isBuiltin(specifier) && !findPackage(name, dirname(from))) {
    throw new Error(`${name} is not installed. ${installAdvice(name, dirname(from))}`);
  }
  try {
    return loadPackage(specifier, name ?? specifier, from, run.inputs);
  } catch (cause) {
    throw new Error(messageOf(cause).split("\n")[0], { cause });
  }
}

function evaluate(
  file: string,
  code: string,
  run: Run,
): { exports: { default?: unknown }; imports: Map<string, unknown> } {
  const module = { exports: {}, imports: new Map<string, unknown>() };
  run.locals.set(file, module);

  function require(specifier: string): unknown {
    try {
      module.imports.set(specifier, load(specifier, file, run));
    } catch (cause) {
      throw new Error(`cannot import "${specifier}": ${causeOf(cause)}`, { cause });
    }
    return module.imports.get(specifier);
  }

  const body = compileFunction(code, ["require", "module", "exports"], { filename: file });
  body(require, module, module.exports);
  return module;
}

/**
 * Runs a definition's source as if it were `file`. Going round `import()` shows which package
 * each glyph came from, and lets one process read a definition again after changing it.
 */
export async function runDefinition(file: string, source: string): Promise<DefinitionModule> {
  const inputs = new Inputs(dirname(file));
  try {
    const { code } = await transform(source, optionsFor(file));
    const { exports, imports } = evaluate(file, code, { inputs, locals: new Map() });
    return { source, defaultExport: exports.default, imports, inputs };
  } catch (cause) {
    throw new ContractError(causeOf(cause), { cause });
  }
}
