import type { Families } from "./provider.js";

export const FLUENT = "@fluentui/react-icons";

export interface FluentExport {
  /** The name without size and style. */
  glyph: string;
  /** Absent for the glyphs that are `1em` wide. */
  size: number | undefined;
  style: string;
  /** The language of a glyph that shows letters, such as `de`. */
  locale?: string;
}

// Glyph names can end in digits too. Only presence badges come in size 10, so Timer10Regular is
// the unsized Timer10, and Fps120 is a frame rate.
const SIZED = /^(?!Fps12[04]$)(?:(.+)(12|16|20|24|28|32|48)|(Presence.+)(10))$/;

const EXPORT = /^([A-Z][A-Za-z0-9]*)(Regular|Filled|Light|Color)(?:_([a-z][A-Za-z]+))?$/;

/** Splits `Speaker224Regular` into `Speaker2`, 24 and `Regular`. Other exports give nothing. */
export function parseFluentExport(name: string): FluentExport | undefined {
  const [, stem, style, locale] = EXPORT.exec(name) ?? [];
  if (stem === undefined || style === undefined) return undefined;
  const sized = SIZED.exec(stem);
  return {
    glyph: sized?.[1] ?? sized?.[3] ?? stem,
    size: sized ? Number(sized[2] ?? sized[4]) : undefined,
    style,
    ...(locale && { locale }),
  };
}

export const FLUENT_FAMILIES: Families = {
  folder: `${FLUENT}/headless/svg`,
  exportLike: (spelling, exportName) => spelling + (parseFluentExport(exportName)?.style ?? ""),
};
