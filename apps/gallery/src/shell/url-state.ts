import { useMemo, useSyncExternalStore, type MouseEvent } from "react";

/** New values for query parameters. An empty one removes its parameter. */
export type UrlChanges = Record<string, string | undefined>;

const listeners = new Set<() => void>();

export function onUrlChange(listener: () => void): () => void {
  listeners.add(listener);
  addEventListener("popstate", listener);
  return () => {
    listeners.delete(listener);
    removeEventListener("popstate", listener);
  };
}

export function useUrlParams(): URLSearchParams {
  const search = useSyncExternalStore(onUrlChange, () => location.search);
  return useMemo(() => new URLSearchParams(search), [search]);
}

/** A parameter's value if it is one of `choices`, since anything can be typed into a URL. */
export function oneOf<T extends string>(
  value: string | null,
  choices: readonly T[],
): T | undefined {
  return choices.find((choice) => choice === value);
}

export function urlWith(changes: UrlChanges, path?: string): string {
  const params = new URLSearchParams(path ? "" : location.search);
  for (const [key, value] of Object.entries(changes)) {
    if (value) params.set(key, value);
    else params.delete(key);
  }
  return `${path ?? location.pathname}?${params}`.replace(/\?$/, "");
}

/** Adds a history entry. A run of changes with one `gesture`, such as typing, shares its entry. */
export function updateUrl(changes: UrlChanges, gesture?: string): void {
  const url = urlWith(changes);
  if (url === location.pathname + location.search) return;
  if (gesture && history.state === gesture) history.replaceState(gesture, "", url);
  else history.pushState(gesture, "", url);
  for (const listener of listeners) listener();
}

/** Props for a link that changes the query in place, and still opens in a new tab on request. */
export function linkProps(changes: UrlChanges): {
  href: string;
  onClick: (event: MouseEvent) => void;
} {
  return {
    href: urlWith(changes),
    onClick(event) {
      if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
      event.preventDefault();
      updateUrl(changes);
    },
  };
}
