// On the global object, so that every copy of every contract on a page counts together.
const COUNTER = Symbol.for("icon-contract.ids");
const counters: typeof globalThis & { [COUNTER]?: number } = globalThis;

/** What sets a server's ids apart from the browser's, and from those of other servers. */
function serverMark(): string {
  try {
    // Snapshots have to be the same from run to run.
    if (process.env.NODE_ENV === "test") return "s-";
  } catch {
    // Edge runtimes have no `process`.
  }
  // Not the time, which is 0 on workerd.
  return `${Math.random().toString(36).slice(2, 10)}-`;
}

// Not in a render, where Next.js takes a random number for content that it must not prerender.
const MARK = typeof document === "undefined" ? /* @__PURE__ */ serverMark() : "";

/**
 * A prefix that no other glyph on the page has. `useId` will not do: it starts again in each string
 * that a server renders, and in each copy of React.
 */
export function nextIdPrefix(): string {
  return `ic-${MARK}${(counters[COUNTER] = (counters[COUNTER] ?? 0) + 1)}-`;
}
