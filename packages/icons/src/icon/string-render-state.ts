const warned = new Set<string>();

function warnInDevelopment(name: string): void {
  try {
    if (process.env.NODE_ENV !== "production" && !warned.has(name)) {
      warned.add(name);
      console.warn(
        '[icon-contract] "%s" was rendered to a string without its glyph. Await preload("%s") first.',
        name,
        name,
      );
    }
  } catch {
    // Without a bundler there is no `process`, and so no development build.
  }
}

/**
 * The `data-icon-state` of a render that is either a hydration or a string, which no hook tells
 * apart. Only a string has this value written out, and only there is the glyph really missing.
 */
export function stringRenderState(name: string): { toString(): "loading" } {
  return {
    toString() {
      warnInDevelopment(name);
      return "loading";
    },
  };
}
