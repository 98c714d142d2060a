import { quoted } from "@icon-contract/project/printable";

const FORMAT_VERSION = 1;

/** The provider's export that draws one variant of an icon. */
export interface GlyphSource {
  package: string;
  /** The package and the path inside it. */
  path: string;
  /** What the definition renders it with. */
  props: Record<string, unknown>;
  /** The export itself, then those that draw exactly the same. */
  exports: string[];
}

export interface ContractIcon {
  name: string;
  keywords: string[];
  hasFilled: boolean;
  mirrors: boolean;
  regular: GlyphSource | undefined;
  filled: GlyphSource | undefined;
  equivalents: Map<string, string[]>;
}

export interface Contract {
  version: string;
  icons: Map<string, ContractIcon>;
  /** From former name to current name. */
  formerNames: Map<string, string>;
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value !== null ? { ...value } : {};
}

function stringsOf(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((item) => typeof item === "string") : [];
}

// Fixes write names into source code, so nothing but a well-formed name may get through.
function nameOf(value: unknown): string {
  if (typeof value === "string" && /^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(value)) return value;
  throw new Error(`${quoted(String(value))} is not an icon name`);
}

function sourceOf(value: unknown): GlyphSource | undefined {
  const source = fieldsOf(value);
  if (typeof source.package !== "string" || typeof source.export !== "string") return undefined;
  return {
    package: source.package,
    path: typeof source.module === "string" ? source.module : source.package,
    props: fieldsOf(source.props),
    exports: [source.export, ...stringsOf(source.identical)],
  };
}

function iconOf(value: unknown): ContractIcon {
  const icon = fieldsOf(value);
  const source = fieldsOf(icon.source);
  const equivalents = Object.entries(fieldsOf(icon.equivalents));
  return {
    name: nameOf(icon.name),
    keywords: stringsOf(icon.keywords),
    hasFilled: icon.filled === true,
    mirrors: icon.mirror === true,
    regular: sourceOf(source.regular),
    filled: sourceOf(source.filled),
    equivalents: new Map(equivalents.map(([provider, glyphs]) => [provider, stringsOf(glyphs)])),
  };
}

/** Reads the text of a `contract.json`, and throws the reason if it cannot be used. */
export function parseContract(text: string): Contract {
  const { formatVersion, contractVersion, icons, formerNames } = fieldsOf(JSON.parse(text));
  if (typeof formatVersion === "number" && formatVersion > FORMAT_VERSION) {
    throw new Error(
      `it has format ${formatVersion}, and this plugin reads format ${FORMAT_VERSION}. ` +
        "Update @icon-contract/eslint-plugin",
    );
  }
  if (formatVersion !== FORMAT_VERSION) throw new Error("it has no valid formatVersion");
  if (typeof contractVersion !== "string") throw new Error("it has no contractVersion");
  if (!Array.isArray(icons)) throw new Error("it has no list of icons");
  return {
    version: contractVersion,
    icons: new Map(icons.map(iconOf).map((icon) => [icon.name, icon])),
    formerNames: new Map(
      Object.entries(fieldsOf(formerNames)).map(([old, now]) => [nameOf(old), nameOf(now)]),
    ),
  };
}
