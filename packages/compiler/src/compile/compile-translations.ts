import { didYouMean } from "../messages/did-you-mean.js";
import {
  currentNames,
  mergeTranslation,
  type CompiledIcon,
  type Contract,
  type Translation,
} from "../model/contract.js";
import type { Standard } from "../standard/read-standard.js";
import { translationPath, type TranslationFile } from "./read-translations.js";

/** The parent's translations of the names that are taken from it, under the contract's own. */
export function compileTranslations(
  files: Record<string, TranslationFile>,
  icons: readonly CompiledIcon[],
  parent: Standard,
): { translations: Contract["translations"]; problems: string[] } {
  const current = currentNames(icons);
  const problems: string[] = [];

  function compile(locale: string): Record<string, Translation> {
    const own = new Map<string, Translation>();
    for (const [name, entry] of Object.entries(files[locale] ?? {})) {
      const now = current.get(name);
      const quoted = JSON.stringify(name);
      if (now === undefined) {
        const nearest = didYouMean(name, current.keys());
        problems.push(`${translationPath(locale)}: there is no icon ${quoted}.${nearest}`);
      } else {
        // An entry under the current name prevails over one that a rename left behind.
        const other = own.get(now);
        own.set(
          now,
          now === name ? mergeTranslation(other, entry) : mergeTranslation(entry, other),
        );
      }
    }
    return Object.fromEntries(
      icons.flatMap(({ name, standard }) => {
        const inherited = standard ? parent.translations[locale]?.[standard] : undefined;
        return inherited || own.has(name)
          ? [[name, mergeTranslation(inherited, own.get(name))]]
          : [];
      }),
    );
  }

  const locales = Object.keys({ ...parent.translations, ...files }).sort();
  const translations = Object.fromEntries(locales.map((locale) => [locale, compile(locale)]));
  return { translations, problems };
}
