import {
  createElement,
  forwardRef,
  type ComponentType,
  type ElementType,
  type ForwardRefExoticComponent,
} from "react";
import type { IconComponentProps } from "../component/component-props.js";
import { reportUnknown } from "../errors/report-unknown.js";
import type { MakeComponent, NameTable } from "./name-table.js";

export interface DynamicIconProps<Key extends string> extends IconComponentProps<string | number> {
  name: Key;
  /** Drawn in place of a name that is not in the table. */
  fallback?: ComponentType | undefined;
}

/**
 * Stands in for Lucide's `DynamicIcon`. A name that is not in the table is reported to `onIconError`.
 *
 * @example
 * const DynamicIcon = dynamicIcon(idNames, (name) => iconComponent(name));
 */
export function dynamicIcon<Key extends string>(
  table: NameTable<Key>,
  make: MakeComponent<ElementType>,
): ForwardRefExoticComponent<DynamicIconProps<Key>> {
  const made = new Map<string, ElementType>();
  return forwardRef(function DynamicIcon({ name, fallback, ...props }, ref) {
    if (!Object.hasOwn(table, name)) {
      // A listener must not set state during this render.
      if (name) queueMicrotask(() => reportUnknown(name));
      return fallback ? createElement(fallback) : null;
    }
    const component = made.get(name) ?? make(table[name], name);
    made.set(name, component);
    return createElement(component, { ...props, ref });
  });
}
