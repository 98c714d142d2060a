import { formatHex, parse } from "culori";

export const CURRENT_COLOR = "currentColor";

/** The fill of a shape that is given none. No colour of a file is normalised to this spelling. */
export const UNPAINTED = "black";

/** `currentColor`, `#rrggbb`, or `rgba(r,g,b,a)` if translucent. Wide gamuts are cut to sRGB. */
export function normalizeColor(value: string): string | undefined {
  // Inkscape follows the sRGB value with a print colour, which browsers do not use.
  const text = value.toLowerCase().replace(/ icc-color\([^)]*\)$/, "");
  if (text === "currentcolor") return CURRENT_COLOR;
  // culori also reads hex digits with no "#", and colour spaces of its own, which browsers do not.
  const color = text.length > 200 || /^[\da-f]+$|--/.test(text) ? undefined : tryParse(text);
  if (!color) return undefined;
  const hex = formatHex(color);
  if (color.alpha === undefined || color.alpha >= 1) return hex;
  return `rgba(${[...Buffer.from(hex.slice(1), "hex"), color.alpha].join(",")})`;
}

function tryParse(text: string): ReturnType<typeof parse> {
  try {
    return parse(text);
  } catch {
    return undefined;
  }
}

/** Splits a result of `normalizeColor`, with `current` as the value of `currentColor`. */
export function splitAlpha(value: string, current: string): { color: string; alpha: number } {
  const color = value === CURRENT_COLOR ? current : value;
  const parsed = color.startsWith("rgba") ? parse(color) : undefined;
  return parsed ? { color: formatHex(parsed), alpha: parsed.alpha ?? 1 } : { color, alpha: 1 };
}

export function shortenColor(color: string): string {
  return color === UNPAINTED ? "#000" : color.replace(/^#(.)\1(.)\2(.)\3$/, "#$1$2$3");
}
