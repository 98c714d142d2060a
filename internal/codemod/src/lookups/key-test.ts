/** An export's last words, by how many are taken: `Filled`, `24Filled`. The same for kebab-case. */
const ENDINGS = [/([A-Z][a-z]*|-[a-z]+)$/, /(\d\d)?([A-Z][a-z]*|-[a-z]+)$/];
const MOST_ENDINGS = 8;

/** Code that tells whether `key` is one of `keys`, and not one of `others`. */
export function keyTest(keys: readonly string[], others: readonly string[], quote: string): string {
  for (const ending of ENDINGS) {
    const endings = [...new Set(keys.map((key) => ending.exec(key)?.[0] ?? key))].sort();
    const pattern = endings.length === 1 ? `${endings.join("")}$` : `(${endings.join("|")})$`;
    const test = new RegExp(pattern);
    if (endings.length <= MOST_ENDINGS && !others.some((key) => test.test(key))) {
      return `/${pattern}/.test(key)`;
    }
  }
  return `[${keys.map((key) => quote + key + quote).join(", ")}].includes(key)`;
}
