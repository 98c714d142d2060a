import { relative, sep } from "node:path";
import { readAppFile } from "../files/app-file.js";
import { isExpected, messageOf } from "../messages/contract-error.js";
import type { Progress } from "../messages/progress.js";
import type { Adoption } from "./adoption.js";
import { findAppFiles, untouchableFinder } from "./app-files.js";
import { ParseFailure } from "./migrate-file.js";
import { importsInText, mentionsIcons } from "./provider-mentions.js";

function failureOf(error: unknown): Omit<Adoption["failures"][number], "file"> {
  const start = { line: 1, column: 1 };
  if (error instanceof ParseFailure) return { ...error.position, message: error.message };
  if (error instanceof RangeError) {
    return { ...start, message: "Its code is nested too deeply to be read. Rewrite it by hand." };
  }
  if (!isExpected(error)) throw error;
  const { code }: { code?: unknown } = Object(error);
  return { ...start, message: messageOf(error), ...(typeof code === "string" && { code }) };
}

/** The files of an app that mention icons. One that fails is reported, and the rest go on. */
export class AppSources {
  /** How many files were read. */
  readonly count: number;
  readonly failures: Adoption["failures"] = [];
  /** The imports of the files that are never rewritten. */
  readonly untouched: Adoption["left"] = [];
  readonly #texts = new Map<string, string>();
  readonly #cwd: string;

  constructor(paths: readonly string[], cwd: string) {
    this.#cwd = cwd;
    const files = findAppFiles(paths, cwd, (path, error) => this.fail(path, error));
    const untouchable = untouchableFinder(paths, cwd);
    this.count = files.length;
    for (const path of files) {
      try {
        const { text } = readAppFile(path);
        if (!mentionsIcons(text)) continue;
        const [reason, file] = [untouchable(path), this.shown(path)];
        if (!reason) this.#texts.set(path, text);
        else this.untouched.push(...importsInText(text, reason).map((it) => ({ file, ...it })));
      } catch (error) {
        this.fail(path, error);
      }
    }
  }

  /** The files that are still to be rewritten. */
  get paths(): string[] {
    return [...this.#texts.keys()];
  }

  shown(path: string): string {
    return relative(this.#cwd, path).replaceAll(sep, "/") || ".";
  }

  fail(path: string, error: unknown): void {
    this.failures.push({ file: this.shown(path), ...failureOf(error) });
    this.#texts.delete(path);
  }

  map<Result>(visit: (path: string, text: string) => Result, progress?: Progress): Result[] {
    return [...this.#texts].flatMap(([path, text], index, all) => {
      progress?.("Reading files", index + 1, all.length);
      try {
        return [visit(path, text)];
      } catch (error) {
        this.fail(path, error);
        return [];
      }
    });
  }
}
