export type Variant = "regular" | "filled";

/** Where an icon's own artwork lives, from the icons folder. */
export function svgPath(name: string, variant: Variant): string {
  return variant === "regular" ? `svg/${name}.svg` : `svg/${name}-filled.svg`;
}
