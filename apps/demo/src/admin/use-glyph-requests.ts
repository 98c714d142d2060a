import { iconNames, isIconName, type IconName } from "@icon-contract/icons";
import { useSyncExternalStore } from "react";

export interface GlyphRequest {
  /** One for a module, several from the endpoint, and all of them in the pack. */
  names: readonly IconName[];
  url: string;
  /** The body as it was sent, after compression. */
  bytes: number;
}

let requests: GlyphRequest[] = [];
const listeners = new Set<() => void>();

function record(entries: PerformanceEntryList): void {
  for (const entry of entries) {
    if (!(entry instanceof PerformanceResourceTiming)) continue;
    // Glyph URLs hold no icon name, so the demo's server puts them in a Server-Timing header.
    const listed = entry.serverTiming.find(({ name }) => name === "icon")?.description;
    if (!listed) continue;
    const names = listed === "*" ? iconNames : listed.split(" ").filter(isIconName);
    requests = [...requests, { names, url: entry.name, bytes: entry.encodedBodySize }];
  }
}

const observer = new PerformanceObserver((list) => {
  record(list.getEntries());
  for (const listener of listeners) listener();
});
observer.observe({ type: "resource", buffered: true });

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function snapshot(): GlyphRequest[] {
  // Observers are called when the browser is idle, and rows that came that late would move the page.
  record(observer.takeRecords());
  return requests;
}

/** The requests for glyphs that the browser has made for this page, by its own account. */
export function useGlyphRequests(): GlyphRequest[] {
  return useSyncExternalStore(subscribe, snapshot);
}
