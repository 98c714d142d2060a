import { useState, useSyncExternalStore } from "react";

const subscribe = () => (): void => {};
const no = (): boolean => false;
const yes = (): boolean => true;

/**
 * For an icon that mounts without its glyph: whether this render is a hydration or a string, and
 * whether the `<svg>` may still hold the server's drawing of `name`.
 */
export function useServerDrawing(name: string | undefined): "first" | "kept" | undefined {
  // The snapshot never changes, or React would render a whole transition again, blocking.
  const isFirst = useSyncExternalStore(subscribe, no, yes);
  const [serverName, setServerName] = useState(isFirst ? name : undefined);
  if (!serverName) return undefined;
  if (serverName === name) return isFirst ? "first" : "kept";
  // Another name clears the server's drawing, so going back to this one must not count on it.
  setServerName(undefined);
  return undefined;
}
