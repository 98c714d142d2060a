/** Text that sorts as versions do. The `~` puts a release after its prereleases. */
function sortKey(version: string): string {
  const key = version.replace(/^\s*v?|\+.*|\s+$/g, "").replace(/\d+/g, (n) => n.padStart(9, "0"));
  return key.includes("-") ? key : `${key}~`;
}

/** Tells whether a backend of `version` knows what came in another. With no version, all is known. */
export function isKnownTo(version: string | null | undefined): (since: string) => boolean {
  if (version == null) return () => true;
  const key = sortKey(String(version));
  // Thousands of names share a few versions.
  const known: Record<string, boolean> = {};
  if (/^\d+\.\d/.test(key)) return (since) => (known[since] ??= sortKey(since) <= key);
  // Offering everything would let through the names that `version` is there to hold back.
  console.error('[icon-contract] `version` must be like "1.4.0", not %o.', version);
  return () => false;
}
