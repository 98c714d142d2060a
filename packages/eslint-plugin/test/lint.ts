import { join } from "node:path";
import * as typescriptParser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import { Linter as Linter9 } from "eslint-9";
import { expect } from "vitest";
import plugin from "../src/index.js";
import { createProject, iconsPackage, iconsScript } from "./project.js";

const sampleProject = createProject({ ...iconsPackage(), ...iconsScript });

export interface LintOptions {
  /** Without one, the code is linted as both app.jsx and app.tsx. */
  file?: string;
  cwd?: string;
  options?: object;
  settings?: Record<string, unknown>;
}

/** Runs `action` on ESLint 9 and 10 with each parser that applies, and expects them to agree. */
function onEachSetup<Result>(
  rule: string,
  { file, cwd = sampleProject, options, settings = {} }: LintOptions,
  action: (linter: Linter, config: Linter.Config[], path: string) => Result,
): Result {
  const config: Linter.Config[] = [
    {
      ...plugin.configs.recommended,
      rules: { [`icon-contract/${rule}`]: options ? ["error", options] : "error" },
      linterOptions: { reportUnusedDisableDirectives: "off" },
      settings,
    },
    { files: ["**/*.{ts,tsx,vue}"], languageOptions: { parser: typescriptParser } },
  ];
  const [first, ...others] = [Linter, Linter9 as unknown as typeof Linter].flatMap((Engine) =>
    (file ? [file] : ["app.jsx", "app.tsx"]).map((name) =>
      action(new Engine({ cwd }), config, join(cwd, name)),
    ),
  );
  for (const other of others) expect(other).toEqual(first);
  return first;
}

function parsed(messages: Linter.LintMessage[]): Linter.LintMessage[] {
  expect(messages.filter(({ ruleId }) => ruleId === null)).toEqual([]);
  return messages;
}

export function linterFor(rule: string) {
  return {
    messages: (code: string, options: LintOptions = {}) =>
      onEachSetup(rule, options, (linter, config, path) =>
        parsed(linter.verify(code, config, path)).map(({ message }) => message),
      ),

    /** The lines that have a report. That the contract cannot be read is no report of the code's. */
    reportedLines: (code: string, options: LintOptions = {}) =>
      onEachSetup(rule, options, (linter, config, path) => {
        const reports = parsed(linter.verify(code, config, path));
        expect(reports.map(({ messageId }) => messageId)).not.toContain("noContract");
        return [...new Set(reports.map(({ line }) => line))];
      }),

    /** How much text the reports' fixes hold between them. */
    fixSize: (code: string, options: LintOptions = {}) =>
      onEachSetup(rule, options, (linter, config, path) =>
        linter
          .verify(code, config, path)
          .reduce((sum, { fix }) => sum + (fix?.text.length ?? 0), 0),
      ),

    /** The code after `--fix`, which has to parse and to stay as it is on a second run. */
    fixed: (code: string, options: LintOptions = {}) =>
      onEachSetup(rule, options, (linter, config, path) => {
        const { output, messages } = linter.verifyAndFix(code, config, path);
        expect(parsed(messages).filter(({ fix }) => fix)).toEqual([]);
        return output;
      }),

    /** The code that each suggestion leads to. */
    suggested: (code: string, options: LintOptions = {}) =>
      onEachSetup(rule, options, (linter, config, path) =>
        parsed(linter.verify(code, config, path))
          .flatMap(({ suggestions = [] }) => suggestions)
          .map(({ fix: { range, text } }) => {
            const output = code.slice(0, range[0]) + text + code.slice(range[1]);
            parsed(linter.verify(output, config, path));
            return output;
          }),
      ),
  };
}

export function lines(...texts: string[]): string {
  return `${texts.join("\n")}\n`;
}
