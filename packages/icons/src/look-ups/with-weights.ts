import { createElement, forwardRef, type ElementType } from "react";
import { parseIconName } from "../contract/parse-icon-name.js";
import type { TableComponent } from "./component-table.js";
import type { MakeComponent } from "./name-table.js";

export type WeightName = "thin" | "light" | "regular" | "bold" | "fill" | "duotone";

/**
 * Gives a table's components Phosphor's `weight`. Regular and fill are the variants of one name, and
 * each other weight is a picture name of its own.
 *
 * @example
 * const Icons = componentTable(exportNames, withWeights((name) => iconComponent(name)));
 */
export function withWeights(make: MakeComponent<ElementType>): MakeComponent<TableComponent> {
  // A component that is made anew would lose its node at every render.
  const made = new Map<string, ElementType>();
  return (name, key) =>
    forwardRef(function WeightedIcon(props, ref) {
      const weighted = parseIconName(`ph:${key.replace(/Icon$/, "")}-${props.weight}`) ?? name;
      const component = made.get(weighted) ?? make(weighted, key);
      made.set(weighted, component);
      return createElement(component, { ...props, ref });
    });
}
