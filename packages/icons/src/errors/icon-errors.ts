import { contractVersion } from "../../icon-names.generated.js";
import { parseIconName } from "../contract/parse-icon-name.js";

/** Why an icon has no glyph. */
export interface IconError {
  /** The name as it was given, cut at 128 characters. A value that is not a string is described. */
  name: string;
  reason: "unknown" | "load-failed";
  cause?: unknown;
}

const subscriptions = new Set<(error: IconError) => Promise<void>>();

/**
 * Listens for unknown names and failed loads, which are reported once per name and reason.
 * Returns a function that removes the listener.
 *
 * @example
 * onIconError(({ name, reason }) => console.warn(`Icon ${name}: ${reason}`));
 */
export function onIconError(listener: (error: IconError) => void): () => void {
  // It runs at once, and rejects for a listener that throws as well as for one that rejects.
  const subscription = async (error: IconError): Promise<void> => listener(error);
  subscriptions.add(subscription);
  return () => void subscriptions.delete(subscription);
}

export function hasErrorListeners(): boolean {
  return subscriptions.size > 0;
}

function warnInDevelopment(error: IconError): void {
  try {
    if (process.env.NODE_ENV !== "production" && !hasErrorListeners()) {
      const { name, reason, cause } = error;
      const unknown = parseIconName(name)
        ? "is not an icon name as it is spelt. Decode outside strings with parseIconName()."
        : `is not an icon name in contract ${contractVersion}.`;
      const problem = reason === "unknown" ? unknown : "failed to load.";
      // The name goes through %s, so that a % in it is not read as a format.
      console.warn("[icon-contract] %s %s", JSON.stringify(name), problem, cause ?? "");
    }
  } catch {
    // Without a bundler there is no `process`, and so no development build.
  }
}

export function emitIconError(error: IconError): void {
  warnInDevelopment(error);
  for (const notify of [...subscriptions]) notify(error).catch(console.error);
}
