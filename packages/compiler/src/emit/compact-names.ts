/** With fewer names, the code that unpacks them costs more than it saves. */
const FEWEST = 150;

const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

function sharedLength(before: string, name: string): number {
  let length = 0;
  while (length < LETTERS.length - 1 && length < name.length && before[length] === name[length]) {
    length++;
  }
  return length;
}

/**
 * An expression for a sorted list of names, which is in the entry of every app. Neighbours start
 * alike, and gzip makes little of such short repeats, so each name is written as a capital for the
 * length that it shares with the one before, and then its rest. After gzip, that saves 130 bytes
 * on the standard names, and 1.9 kB on all of Lucide's.
 */
export function compactNames(names: readonly string[]): string {
  if (names.length < FEWEST) return JSON.stringify(names);
  const parts = names.map((name, at) => {
    const shared = sharedLength(names[at - 1] ?? "", name);
    return LETTERS.charAt(shared) + name.slice(shared);
  });
  return `/* @__PURE__ */ ((name) =>
  "${parts.join("")}"
    .split(/(?=[A-Z])/)
    .map((part) => (name = name.slice(0, part.charCodeAt() - 65) + part.slice(1))))("")`;
}
