export type Variant = "regular" | "filled";

/** Where an icon's own artwork lives, from the icons folder. */
export function svgPath(name: string, variant: Variant, size?: number | string): string {
  const folder = size === undefined ? "svg" : `svg/${size}`;
  return variant === "regular" ? `${folder}/${name}.svg` : `${folder}/${name}-filled.svg`;
}
