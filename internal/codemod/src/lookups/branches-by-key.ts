/** An export's last word, with any size before it and language after it: `Filled`, `24Regular_de`. */
const ENDING = /(\d\d)?([A-Z][a-z]*|-[a-z]+)(_\w+)?$/;
const MOST_ENDINGS = 40;

/** Code that tells `keys` from `others` by how `key` ends, if that is possible. */
function endingTest(keys: readonly string[], others: readonly string[]): string | undefined {
  const all = [...new Set(keys.map((key) => ENDING.exec(key)?.[0] ?? key))].sort();
  const endings = all.filter(
    (it) => !all.some((shorter) => shorter !== it && it.endsWith(shorter)),
  );
  if (endings.length > MOST_ENDINGS) return undefined;
  const pattern = new RegExp(
    endings.length === 1 ? `${endings.join("")}$` : `(${endings.join("|")})$`,
  );
  return others.some((key) => pattern.test(key)) ? undefined : `${String(pattern)}.test(key)`;
}

/** The branches of a conditional expression that gives each key its value. The last has no test. */
export function branchesByKey(
  keysByValue: ReadonlyMap<string, readonly string[]>,
  quote: string,
): string[] {
  const rest = [...keysByValue].sort(([, a], [, b]) => a.length - b.length);
  const branches: string[] = [];
  while (rest.length > 1) {
    const tests = rest.map(([value, keys]) =>
      endingTest(
        keys,
        rest.flatMap(([other, list]) => (other === value ? [] : list)),
      ),
    );
    // Where no ending tells any group apart, the smallest is spelt out.
    const at = Math.max(0, tests.findIndex(Boolean));
    const [[value, keys] = ["", []]] = rest.splice(at, 1);
    const listed = `[${keys.map((key) => quote + key + quote).join(", ")}].includes(key)`;
    branches.push(`${tests[at] ?? listed} ? ${value} :`);
  }
  return [...branches, ...rest.map(([value]) => value)];
}
