/** A provider's words as an icon name spells them: `AArrowUp2` gives `a-arrow-up-2`. */
export function kebabCase(words: string): string {
  return words
    .replace(/(?<=[a-z0-9])(?=[A-Z])|(?<=[a-z])(?=\d)|(?<=[A-Z])(?=[A-Z][a-z])/g, "-")
    .toLowerCase();
}
