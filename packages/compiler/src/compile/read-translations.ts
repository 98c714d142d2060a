import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { parse, printParseErrorCode, type ParseError } from "jsonc-parser";
import { z } from "zod";
import { readText } from "../files/read-text.js";
import { ContractError, isExpected, messageOf } from "../messages/contract-error.js";
import type { Translation } from "../model/contract.js";
import { causesOf, translationSchema } from "../model/schemas.js";

export const TRANSLATIONS_FOLDER = "translations";

/** One language's entries, by name as the file spells it. */
export type TranslationFile = Record<string, Translation>;

// A label alone may be written as a string.
const entry = z.preprocess(
  (value) => (typeof value === "string" ? { label: value } : value),
  translationSchema,
);
const fileSchema = z.record(z.string(), entry, { error: "must be an object, by icon name" });

export function translationPath(locale: string): string {
  return `${TRANSLATIONS_FOLDER}/${locale}.json`;
}

/** Why a string cannot name a language, if it cannot. */
export function localeProblem(locale: string): string | undefined {
  try {
    const [canonical] = Intl.getCanonicalLocales(locale.replaceAll("_", "-"));
    if (!/^[a-z]{2,3}(-|$)/.test(canonical ?? "")) throw new RangeError(locale);
    return canonical === locale ? undefined : `the language tag is written "${canonical}"`;
  } catch {
    return `${JSON.stringify(locale)} is not a language tag, such as "de" or "pt-BR"`;
  }
}

function readFile(file: string): TranslationFile {
  const text = readText(file);
  const errors: ParseError[] = [];
  const json: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  if (error) {
    const line = text.slice(0, error.offset).split("\n").length;
    throw new ContractError(`line ${line} is not JSON (${printParseErrorCode(error.error)})`);
  }
  const result = fileSchema.safeParse(json ?? {});
  if (!result.success) throw new ContractError(causesOf(result.error).slice(0, 5).join("; "));
  return result.data;
}

/** The files of the contract's `translations` folder, by locale. */
export function readTranslationFiles(root: string): Record<string, TranslationFile> {
  const folder = join(root, TRANSLATIONS_FOLDER);
  // Hidden files are an editor's or the system's, not the user's.
  const files = (existsSync(folder) ? readdirSync(folder) : []).filter((file) =>
    /^[^.].*\.json$/i.test(file),
  );
  const entries = files.sort().map((file): [string, TranslationFile] => {
    const locale = file.slice(0, -".json".length);
    try {
      const problem = file.endsWith(".json") ? localeProblem(locale) : "the name must end in .json";
      if (problem) throw new ContractError(problem);
      return [locale, readFile(join(folder, file))];
    } catch (cause) {
      if (!isExpected(cause)) throw cause;
      throw new ContractError(`${TRANSLATIONS_FOLDER}/${file}: ${messageOf(cause)}`, { cause });
    }
  });
  return Object.fromEntries(entries);
}
