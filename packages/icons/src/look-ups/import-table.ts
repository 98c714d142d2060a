import type { PreloadResult } from "../preload/read-names.js";
import type { TableComponent } from "./component-table.js";
import { mapTable, type MakeComponent, type NameTable } from "./name-table.js";

export type ImportTable<Key extends string, Component = TableComponent> = Record<
  Key,
  () => Promise<{ default: Component }>
>;

/**
 * Stands in for Lucide's `dynamicIconImports`. Each function gives its component once the glyph has
 * arrived, and rejects if it does not, as `import()` would.
 *
 * @example
 * const dynamicIconImports = importTable(idNames, (name) => iconComponent(name), preload);
 */
export function importTable<Key extends string, Component>(
  table: NameTable<Key>,
  make: MakeComponent<Component>,
  preload: (name: string) => Promise<PreloadResult>,
): ImportTable<Key, Component> {
  return mapTable(table, (name, key) => async () => {
    const { loaded } = await preload(name);
    if (loaded.length === 0) throw new Error(`The icon "${name}" failed to load.`);
    return { default: make(name, key) };
  });
}
