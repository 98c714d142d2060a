import type { Rolldown } from "vite";
import { LAZY_GLYPHS } from "../contract/run-time-files.js";

type Output = Rolldown.OutputOptions;

function withoutGlyphs<Splitting extends Pick<Rolldown.CodeSplittingOptions, "groups">>(
  splitting: Splitting,
): Splitting {
  const groups = splitting.groups?.map(({ name, ...group }): Rolldown.CodeSplittingGroup => ({
    ...group,
    name(id, context) {
      if (LAZY_GLYPHS.test(id)) return null;
      return typeof name === "function" ? name(id, context) : name;
    },
  }));
  return { ...splitting, groups };
}

/** A rule that sends `node_modules` to one chunk would put every glyph in front of the first paint. */
export function keepGlyphsLazy(output: Output): Output {
  const { manualChunks, codeSplitting, advancedChunks } = output;
  return {
    ...output,
    ...(typeof manualChunks === "function" && {
      manualChunks: (id, meta) => (LAZY_GLYPHS.test(id) ? undefined : manualChunks(id, meta)),
    }),
    ...(typeof codeSplitting === "object" && { codeSplitting: withoutGlyphs(codeSplitting) }),
    ...(advancedChunks && { advancedChunks: withoutGlyphs(advancedChunks) }),
  };
}
