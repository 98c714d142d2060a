import { useEffect } from "react";
import { hasErrorListeners } from "../errors/icon-errors.js";
import { reportUnknown } from "../errors/report-unknown.js";

/** Reports a name that got past the types, and draws nothing. */
export function UnknownName({ value }: { value: unknown }): null {
  // Servers run no effects. Elsewhere the report waits for one, so that a listener may set state.
  if (typeof document === "undefined") reportUnknown(value);
  useEffect(() => {
    if (hasErrorListeners()) reportUnknown(value);
    // A parent that listens from its own effect does so after this one has run.
    else queueMicrotask(() => reportUnknown(value));
  }, [value]);
  return null;
}
