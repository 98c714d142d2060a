import { useState, useSyncExternalStore, type ReactElement } from "react";

const subscribe = () => (): void => {};
const no = (): boolean => false;
const yes = (): boolean => true;

/** `first` is a hydration or a string. `kept` is a later render of the icon that was hydrated. */
export type ServerDrawing = "first" | "kept";

interface Props {
  name: string | undefined;
  children(drawing?: ServerDrawing): ReactElement;
}

/** Tells its child whether the `<svg>` may hold the server's drawing of `name`. */
export function WithServerDrawing({ name, children }: Props): ReactElement {
  // The snapshot never changes, or React would render a whole transition again, blocking.
  const isFirst = useSyncExternalStore(subscribe, no, yes);
  const [serverName, setServerName] = useState(isFirst ? name : undefined);
  if (serverName && serverName === name) return children(isFirst ? "first" : "kept");
  // Another name clears the server's drawing, so going back to this one must not count on it.
  if (serverName) setServerName(undefined);
  return children();
}
