/**
 * What is left of a name once letter case and separators are ignored. The run time, which no tool
 * may import, has the same rule in `parseIconName`.
 */
export function nameKey(spelling: string): string {
  // Only ASCII is folded: toLowerCase() would also turn the Kelvin sign into a "k".
  return spelling
    .trim()
    .replace(/[-_ ]/g, "")
    .replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}
