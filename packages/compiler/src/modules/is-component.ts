import type { ElementType } from "react";

export function isComponent(value: unknown): value is ElementType {
  // `forwardRef` and `memo` give objects. So does JSX, but an element has props.
  return (
    typeof value === "function" ||
    (typeof value === "object" && value !== null && "$$typeof" in value && !("props" in value))
  );
}
