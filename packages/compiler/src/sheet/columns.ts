/** The columns that every sheet starts with. */
export const NAME_COLUMNS = [
  "name",
  "new name",
  "meaning",
  "category",
  "keywords",
  "deprecated",
] as const;

/** These help whoever fills the sheet in, and are not read back. */
export const CONTEXT_COLUMNS = ["kind", "glyph", "used in"] as const;

export type TranslatedField = "label" | "keywords";

export type Column =
  | { field: (typeof NAME_COLUMNS)[number] | (typeof CONTEXT_COLUMNS)[number]; locale?: undefined }
  | { field: TranslatedField; locale: string };

export function headingOf({ field, locale }: Column): string {
  return locale ? `${field} (${locale})` : field;
}

const lettersOf = (text: string): string =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");

function canonicalLocale(tag: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(tag.replaceAll("_", "-"))[0];
  } catch {
    return undefined;
  }
}

/** The column that a heading stands for, whatever its letter case and punctuation. */
export function columnOf(heading: string): Column | undefined {
  const field = [...NAME_COLUMNS, ...CONTEXT_COLUMNS].find(
    (it) => lettersOf(it) === lettersOf(heading),
  );
  if (field) return { field };
  const [, kind, tag] =
    /^(label|keywords)[\s(:._-]+([a-z]{2,3}(?:[-_][a-z\d]+)*)\s*\)?$/i.exec(
      heading.normalize("NFKC"),
    ) ?? [];
  const locale = tag && canonicalLocale(tag);
  return locale
    ? { field: kind?.toLowerCase() === "label" ? "label" : "keywords", locale }
    : undefined;
}
