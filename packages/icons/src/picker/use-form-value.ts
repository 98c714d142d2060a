import { useEffect, useState, type RefObject } from "react";
import type { IconPickerProps } from "./picker-props.js";

/**
 * The stored string, and a way to change it where the picker keeps it. As with React's own fields,
 * a form's reset brings back `defaultValue` and leaves a `value` alone.
 */
export function useFormValue(
  { value, defaultValue }: Pick<IconPickerProps, "value" | "defaultValue">,
  field: RefObject<HTMLInputElement | null>,
  setQuery: (query: string) => void,
): [stored: string, setOwn: (name: string | null) => void] {
  const [own, setOwn] = useState<string | null>();
  // A parent that goes back to `undefined` means no choice, not the last one made here.
  if (value !== undefined && own !== undefined) setOwn(undefined);

  useEffect(() => {
    // The event does not leave a shadow root, and the form may mount after the picker.
    const root = field.current?.getRootNode();
    function reset(event: Event): void {
      if (event.target !== field.current?.form || event.defaultPrevented) return;
      setOwn(undefined);
      setQuery("");
    }
    root?.addEventListener("reset", reset);
    return () => root?.removeEventListener("reset", reset);
  }, [field, setQuery]);

  const stored = value !== undefined ? value : own !== undefined ? own : defaultValue;
  return [String(stored ?? ""), setOwn];
}
