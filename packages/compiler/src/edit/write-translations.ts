import { translationPath, type TranslationFile } from "../compile/read-translations.js";
import type { Transaction } from "../files/transaction.js";

/** Writes a language's file in the order of its names, without the entries that say nothing. */
export async function writeTranslations(
  transaction: Transaction,
  locale: string,
  entries: TranslationFile,
): Promise<void> {
  const kept = Object.entries(entries)
    .filter(([, { label, keywords }]) => label || keywords?.length)
    .sort(([a], [b]) => (a < b ? -1 : 1));
  await transaction.writeFormatted(
    translationPath(locale),
    JSON.stringify(Object.fromEntries(kept), null, 2),
  );
}
