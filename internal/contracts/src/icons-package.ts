export const DEFAULT_ICONS_PACKAGE = "@icon-contract/icons";

export function isPackageName(value: unknown): value is string {
  return typeof value === "string" && /^(@\w[\w.-]*\/)?\w[\w.-]*$/.test(value);
}

/** Whether a specifier is `parent` itself or a path inside it. */
export function isWithin(specifier: string, parent: string): boolean {
  return specifier === parent || specifier.startsWith(`${parent}/`);
}

/** The name in `<icons package>/eager/<name>` or `<icons package>/svg/<name>.svg`. */
export function nameInSpecifier(specifier: string, iconsPackage: string): string | undefined {
  if (!isWithin(specifier, iconsPackage)) return undefined;
  const subpath = specifier.slice(iconsPackage.length);
  return (/^\/eager\/([^/?]+)$/.exec(subpath) ?? /^\/svg\/([^/?]+)\.svg(\?|$)/.exec(subpath))?.[1];
}
