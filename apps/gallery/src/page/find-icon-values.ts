import { extendPath } from "../json/json-path.js";

/** One distinct value in a document, with the first place it stands. */
export interface FoundValue {
  value: string | number;
  path: string;
  uses: number;
}

// `icon`, `leadingIcon` and `icon_name` hold names; `iconUrl`, `iconSize` and `favicon` do not.
const ICON_FIELD = /(^| )icons?( ?(name|key|id|code|type)s?)?( ?(left|right|start|end))?$/;
const NAME_FIELD = /^(name|key|id|code|value)$/i;

function isIconField(key: string): boolean {
  const words = key.replace(/([a-z\d])([A-Z])/g, "$1 $2").replace(/[^a-z\d]+/gi, " ");
  return ICON_FIELD.test(words.trim().toLowerCase());
}

/** Where a value stands: in a field for one icon, in a field for several, or anywhere else. */
type Place = "icon" | "icons" | "other";

function placeOf(key: string, parent: Place): Place {
  if (isIconField(key)) return /icons$/i.test(key) ? "icons" : "icon";
  // `icons: { save: "SAVE" }` is a map of names, but of `icon: { name, color }` only one field is.
  return parent === "icons" || (parent === "icon" && NAME_FIELD.test(key)) ? "icon" : "other";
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
        stack.push([value[index], extendPath(path, index), place === "other" ? place : "icon"]);
      }
    } else if (typeof value === "object" && value !== null) {
      for (const [key, child] of Object.entries(value).reverse()) {
        stack.push([child, extendPath(path, key), placeOf(key, place)]);
      }
    } else if (
      (typeof value === "string" && (everyString || place !== "other")) ||
      (typeof value === "number" && place !== "other")
    ) {
      const entry = found.get(value) ?? { value, path, uses: 0 };
      entry.uses++;
      found.set(value, entry);
    }
  }
  return [...found.values()];
}
