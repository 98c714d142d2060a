import { parseIconName } from "#contract/contract";
import { extendPath } from "../json/json-path.js";

/** One distinct value in a document, with every place it stands. */
export interface FoundValue {
  value: string | number;
  paths: string[];
}

// A field says what it holds in the words after "icon": `iconActive` holds a name, and `iconUrl`
// does not. These are listed rather than those, because a missed slip is worse than a false alarm.
const NO_NAME = new Set(
  `align alignment alt background base64 bg button caption class classes collection color colour count
  css data description dir direction family file fill font format gap height hex href image img label
  library link margin mode offset opacity pack padding path placement position prefix provider ref
  rotate rotation set shape side size source src stroke style svg text theme title tone tooltip type
  uri url variant version weight width`.split(/\s+/),
);
const ID = /^(id|uuid|guid)s?$/;
const NAME = /^(icon|name|key|code|value)s?$/;

/**
 * Where a value stands: in a field for one icon or for several, in one that may hold a name among
 * other things, in an id, which is a name only if it reads as one, or anywhere else.
 */
type Place = "icon" | "icons" | "state" | "id" | "other";

function wordsOf(key: string): string[] {
  const spaced = key.replace(/([a-z\d])([A-Z])/g, "$1 $2").toLowerCase();
  return spaced.replace(/^icon(?=name|key|id|code)/, "icon ").match(/[a-z\d]+/g) ?? [];
}

function placeOf(key: string, parent: Place): Place {
  const words = wordsOf(key);
  const at = words.findLastIndex((word) => word === "icon" || word === "icons");
  const rest = words.slice(at + 1);
  if (at >= 0 && rest.length === 0) return words[at] === "icons" ? "icons" : "icon";
  if (rest.some((word) => ID.test(word))) return at >= 0 || parent !== "other" ? "id" : "other";
  // `icons: { save: "SAVE" }` is a map of names, but of `icon: { name, color }` only one field is.
  if (at < 0 && parent === "icons") return "icon";
  if (at < 0 && parent !== "icon") return "other";
  if (rest.some((word) => NO_NAME.has(word) || NO_NAME.has(word.replace(/s$/, "")))) return "other";
  return NAME.test(rest.at(-1) ?? "") ? "icon" : "state";
}

function isJudged(value: string | number, place: Place): boolean {
  if (place === "id") return parseIconName(value) !== undefined;
  return place === "state" ? typeof value === "string" : place !== "other";
}

/** The values of icon fields at any depth, or else every string, in document order. */
export function findIconValues(document: unknown, everyString: boolean): FoundValue[] {
  const found = new Map<FoundValue["value"], FoundValue>();
  const isBare = [document].flat().every((item) => typeof item === "string" || item === null);
  // A stack rather than recursion, because JSON.parse accepts any depth.
  const stack: [value: unknown, path: string, place: Place][] = [
    [document, "", isBare ? "icon" : "other"],
  ];

  for (let next = stack.pop(); next; next = stack.pop()) {
    const [value, path, place] = next;
    if (Array.isArray(value)) {
      for (let index = value.length - 1; index >= 0; index--) {
        stack.push([value[index], extendPath(path, index), place === "icons" ? "icon" : place]);
      }
    } else if (typeof value === "object" && value !== null) {
      for (const [key, child] of Object.entries(value).reverse()) {
        // `iconActive: { name }` names an icon, but the other fields of `iconRow: { … }` do not.
        const parent = place === "state" && key === "name" ? "icon" : place;
        stack.push([child, extendPath(path, key), placeOf(key, parent)]);
      }
    } else if (typeof value === "string" || typeof value === "number") {
      if (!isJudged(value, place) && !(everyString && typeof value === "string")) continue;
      const entry = found.get(value) ?? { value, paths: [] };
      entry.paths.push(path);
      found.set(value, entry);
    }
  }
  return [...found.values()];
}
