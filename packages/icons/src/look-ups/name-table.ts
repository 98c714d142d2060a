import { iconNames, type IconName } from "../../icon-names.generated.js";
import { unpackSpellings, type PackedSpellings } from "../contract/unpack-spellings.js";

/** A provider's keys, each with the name that draws its picture. */
export type NameTable<Key extends string = string> = Readonly<Record<Key, IconName>>;

/** Makes the component for one key of a table. */
export type MakeComponent<Component> = (name: IconName, key: string) => Component;

/** An object with the same keys. Like a module's namespace, it inherits none, such as `constructor`. */
export function mapTable<Key extends string, Value>(
  table: NameTable<Key>,
  map: (name: IconName, key: string) => Value,
): Record<Key, Value> {
  const entries = Object.entries<IconName>(table).map(([key, name]) => [key, map(name, key)]);
  return Object.setPrototypeOf(Object.fromEntries(entries), null);
}

/** The keys are in alphabetical order, as in a module's namespace. */
export function nameTable(packed: PackedSpellings): NameTable {
  const entries = unpackSpellings(iconNames, packed).sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.setPrototypeOf(Object.fromEntries(entries), null);
}
