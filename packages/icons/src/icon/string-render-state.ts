const warned = new Set<string>();

function warnOnce(name: string): void {
  if (warned.has(name)) return;
  warned.add(name);
  console.warn(
    '[icon-contract] "%s" was rendered to a string without its glyph. Await preload("%s") first.',
    name,
    name,
  );
}

/**
 * The `data-icon-state` of a render that is either a hydration or a string, which no hook tells
 * apart. Only a string has this value written out, and only there is the glyph really missing. So
 * in development the value warns when it is turned into text.
 */
export function stringRenderState(name: string): { toString(): string } {
  try {
    if (process.env.NODE_ENV !== "production") {
      return {
        toString() {
          warnOnce(name);
          return "loading";
        },
      };
    }
  } catch {
    // Without a bundler there is no `process`, and so no development build.
  }
  return "loading";
}
