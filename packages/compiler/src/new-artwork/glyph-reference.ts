const REFERENCE = /^(((?:@\w[\w.-]*\/)?\w[\w.-]*)(?:\/\w[\w.-]*)*)#([\w$:-]+)$/;

/** A glyph of a package, as in `@heroicons/react/24/outline#StarIcon`. */
export interface GlyphReference {
  specifier: string;
  packageName: string;
  name: string;
}

export function parseReference(text: string): GlyphReference | undefined {
  const [, specifier, packageName, name] = REFERENCE.exec(text) ?? [];
  return specifier && packageName && name ? { specifier, packageName, name } : undefined;
}
