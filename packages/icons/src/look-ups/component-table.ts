import type { ForwardRefExoticComponent } from "react";
import type { IconComponentProps } from "../component/component-props.js";
import { mapTable, type MakeComponent, type NameTable } from "./name-table.js";

export type TableComponent = ForwardRefExoticComponent<IconComponentProps<string | number>>;

export type ComponentTable<Key extends string, Component = TableComponent> = Record<Key, Component>;

/**
 * Stands in for a provider's namespace, or its `icons` object. No glyph is loaded until it is drawn.
 *
 * @example
 * const icons = componentTable(listedNames, (name) => iconComponent(name));
 */
export const componentTable: <Key extends string, Component>(
  table: NameTable<Key>,
  make: MakeComponent<Component>,
) => ComponentTable<Key, Component> = mapTable;
