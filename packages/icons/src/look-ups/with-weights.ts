import { createElement, forwardRef, type ElementType } from "react";
import { parseIconName } from "../contract/parse-icon-name.js";
import type { TableComponent } from "./component-table.js";
import type { MakeComponent } from "./name-table.js";

/**
 * Gives a table's components Phosphor's `weight`. Regular and fill are the variants of one name, and
 * each other weight is a picture name of its own.
 *
 * @example
 * const Icons = componentTable(exportNames, withWeights((name) => iconComponent(name)));
 */
export function withWeights(make: MakeComponent<ElementType>): MakeComponent<TableComponent> {
  return (name, key) =>
    forwardRef(function WeightedIcon(props, ref) {
      const weighted = parseIconName(`ph:${key.replace(/Icon$/, "")}-${props.weight}`);
      return createElement(make(weighted ?? name, key), { ...props, ref });
    });
}
