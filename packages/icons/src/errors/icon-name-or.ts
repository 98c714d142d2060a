import type { IconName } from "../../icon-names.generated.js";
import { reportUnknown } from "./report-unknown.js";
import { parseIconName } from "../contract/parse-icon-name.js";

/**
 * Reads a stored value as `parseIconName` does. An unknown one gives `fallback`, and is reported to
 * `onIconError` once. `null`, `undefined` and `""` mean that no icon was chosen, and are not reported.
 *
 * @example
 * <Icon name={iconNameOr(project.icon, "unknown")} />
 */
export function iconNameOr<Fallback extends IconName | null | undefined>(
  value: unknown,
  fallback: Fallback,
): IconName | Fallback {
  const name = parseIconName(value);
  // It is called while rendering, when a listener must not set state.
  if (!name && (value ?? "") !== "") queueMicrotask(() => reportUnknown(value));
  return name ?? fallback;
}
