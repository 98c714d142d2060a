import { readManifest, type Manifest, type ManifestIcon, type ManifestSource } from "./manifest.js";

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

export interface GlyphSources {
  regular: GlyphSource | undefined;
  filled: GlyphSource | undefined;
}

export interface ContractIcon extends GlyphSources {
  name: string;
  keywords: string[];
  hasFilled: boolean;
  mirrors: boolean;
  /** The sizes that have drawings of their own, in pixels. */
  sizes: Map<number, GlyphSources>;
  equivalents: Map<string, string[]>;
  /** Why the name should no longer be used. */
  deprecated: string | undefined;
  /** The package that a picture name was imported from. */
  picture: string | undefined;
  spellings: string[];
}

/** A `contract.json`, arranged for looking things up. */
export interface Contract extends Pick<Manifest, "canvas" | "emulate" | "runtimeVersion"> {
  version: string;
  icons: Map<string, ContractIcon>;
  /** From former name to current name. */
  formerNames: Map<string, string>;
  subsets: Record<string, string[]>;
  nameProps: Record<string, string[]>;
  /** The packages that it extends, the nearest first. */
  parents: string[];
}

function sourceOf(source: ManifestSource | undefined): GlyphSource | undefined {
  return (
    source && {
      package: source.package,
      path: source.module ?? source.package,
      props: source.props ?? {},
      exports: [source.export, ...(source.identical ?? [])],
    }
  );
}

function sourcesOf({ regular, filled }: ManifestIcon["source"]): GlyphSources {
  return { regular: sourceOf(regular), filled: sourceOf(filled) };
}

function iconOf(icon: ManifestIcon): ContractIcon {
  const sizes = Object.entries(icon.sizes ?? {});
  return {
    name: icon.name,
    keywords: icon.keywords,
    hasFilled: icon.filled,
    mirrors: icon.mirror,
    ...sourcesOf(icon.source),
    sizes: new Map(sizes.map(([size, sources]) => [Number(size), sourcesOf(sources)])),
    equivalents: new Map(Object.entries(icon.equivalents)),
    deprecated: icon.deprecated,
    picture: icon.picture,
    spellings: icon.spellings ?? [],
  };
}

export function indexContract(manifest: Manifest): Contract {
  return {
    version: manifest.contractVersion,
    canvas: manifest.canvas,
    emulate: manifest.emulate,
    icons: new Map(manifest.icons.map((icon) => [icon.name, iconOf(icon)])),
    formerNames: new Map(Object.entries(manifest.formerNames)),
    subsets: manifest.subsets ?? {},
    nameProps: manifest.nameProps ?? {},
    runtimeVersion: manifest.runtimeVersion,
    parents: manifest.extends ?? [],
  };
}

/** Reads the text of a `contract.json`, and throws the reason if it cannot be used. */
export function parseContract(text: string, reader = "@icon-contract/eslint-plugin"): Contract {
  return indexContract(readManifest(text, reader));
}
