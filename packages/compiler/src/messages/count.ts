/** `count(1, "name")` is "1 name", and `count(5000, "name")` is "5,000 names". */
export function count(number: number, noun: string): string {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}
