/** What is left of a name once letter case and separators are ignored. */
export function nameKey(spelling: string): string {
  // Only ASCII is folded: toLowerCase() would also turn the Kelvin sign into a "k".
  return spelling.replace(/[-_ ]/g, "").replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}
