import { quoted } from "@icon-contract/project/printable";
import { gridOf } from "@icon-contract/svg/canvas";
import { canvasSchema } from "@icon-contract/svg/canvas-schema";
import { GRID } from "@icon-contract/svg/drawing";
import * as z from "zod";

/** Fields are only ever added, so that backends' readers keep working. */
export const MANIFEST_FORMAT = 1;

// Fixes write names into source code, so nothing but a well-formed name may get through.
const name = z.string().regex(/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/, {
  error: ({ input }) => `${quoted(String(input))} is not an icon name`,
});

const words = z.array(z.string());

const source = z.object({
  package: z.string(),
  export: z.string(),
  module: z.string().optional(),
  props: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])).optional(),
  identical: words.optional(),
});

const sources = z.object({ regular: source.optional(), filled: source.optional() });

const icon = z.object({
  name,
  meaning: z.string().default(""),
  category: z.string().default(""),
  keywords: words.default([]),
  since: z.string().default(""),
  mirror: z.boolean().default(false),
  filled: z.boolean().default(false),
  multicolor: z.boolean().default(false),
  formerNames: z.array(name).default([]),
  /** The version that introduced each former name. */
  formerSince: z.record(name, z.string()).optional(),
  draft: z.boolean().optional(),
  deprecated: z.string().optional(),
  picture: z.string().optional(),
  spellings: words.optional(),
  source: sources.default({}),
  /** Each size that has drawings of its own, with their sources. */
  sizes: z.record(z.string(), sources).optional(),
  equivalents: z.record(z.string(), words).default({}),
});

const manifest = z.object({
  formatVersion: z.literal(MANIFEST_FORMAT),
  contractVersion: z.string(),
  /** The version of the standard package whose run time the package holds. */
  runtimeVersion: z.string().optional(),
  /** The packages that it extends, the nearest first. The standard contract is not listed. */
  extends: words.optional(),
  canvas: canvasSchema.optional(),
  /** The provider whose components `iconComponent` stands in for. */
  emulate: z.string().optional(),
  categories: words.default([]),
  icons: z.array(icon),
  formerNames: z.record(name, name).default({}),
  subsets: z.record(name, z.array(name)).optional(),
  /** For each of the team's components, the props that take an icon name. */
  nameProps: z.record(z.string(), words).optional(),
});

/** A `contract.json`, as the compiler writes it and as every tool reads it. */
export type Manifest = z.infer<typeof manifest>;
export type ManifestIcon = z.infer<typeof icon>;
export type ManifestSource = z.infer<typeof source>;

// Lint packages from before canvases convert every stroke width to the default grid, which on any
// other grid changes the picture in silence. They rewrite no glyph whose source has a prop that
// they do not know, so the file gives one to each glyph that is drawn in lines.
const MARK = "data-grid";

type Change = (source: ManifestSource) => ManifestSource;

function withSources(manifest: Manifest, change: Change): Manifest {
  const changed = ({ regular, filled }: ManifestIcon["source"]): ManifestIcon["source"] => ({
    ...(regular && { regular: change(regular) }),
    ...(filled && { filled: change(filled) }),
  });
  const icons = manifest.icons.map((icon) => ({ ...icon, source: changed(icon.source) }));
  return { ...manifest, icons };
}

/** The manifest as it is written to `contract.json`. */
export function withGridMarks(
  manifest: Manifest,
  isDrawnInLines: (source: ManifestSource) => boolean,
): Manifest {
  const grid = gridOf(manifest.canvas);
  if (grid === GRID) return manifest;
  return withSources(manifest, (source) =>
    isDrawnInLines(source) ? { ...source, props: { ...source.props, [MARK]: grid } } : source,
  );
}

function withoutGridMarks(manifest: Manifest): Manifest {
  if (gridOf(manifest.canvas) === GRID) return manifest;
  return withSources(manifest, ({ props = {}, ...source }) => {
    const own = Object.entries(props).filter(([name]) => name !== MARK);
    return own.length > 0 ? { ...source, props: Object.fromEntries(own) } : source;
  });
}

/**
 * Reads the text of a `contract.json`, and throws the reason if it cannot be used. `reader` is the
 * package to update when the file is too new for it.
 */
export function readManifest(text: string, reader: string): Manifest {
  const json: unknown = JSON.parse(text);
  const format: unknown = Object(json).formatVersion;
  if (typeof format === "number" && format > MANIFEST_FORMAT) {
    throw new Error(
      `it has format ${format}, and this version reads format ${MANIFEST_FORMAT}. Update ${reader}`,
    );
  }
  if (format !== MANIFEST_FORMAT) throw new Error("it has no valid formatVersion");
  const { data, error } = manifest.safeParse(json);
  if (data) return withoutGridMarks(data);
  const [issue] = error.issues;
  throw new Error(`${quoted(issue?.path.join(".") ?? "")}: ${issue?.message}`);
}
