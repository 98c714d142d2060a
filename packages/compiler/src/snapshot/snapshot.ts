import { createHash } from "node:crypto";
import { canvasSchema } from "@icon-contract/svg/canvas-schema";
import { z } from "zod";
import type { CompiledIcon, Contract } from "../model/contract.js";
import { mapSizes } from "../model/drawings.js";
import { nameProblem } from "../model/name-problem.js";
import type { Drawing, Shape } from "@icon-contract/svg/drawing";
import { versionSchema as version } from "../model/schemas.js";

export const SNAPSHOT_FILE = "contract.snapshot.json";
export const SNAPSHOT_FORMAT = 1;

const name = z.string().refine((text) => !nameProblem(text));
const hash = z.string().regex(/^[0-9a-f]{12}$/, "must be 12 hexadecimal digits");

/** The standard name that it stood for. With that meaning alone, a removed name may come back. */
const standard = name.optional();

const releasedIcon = z.object({
  since: version,
  standard,
  regular: hash,
  filled: hash.optional(),
  sizes: z.record(z.string(), hash).optional(),
  mirror: z.boolean().optional(),
  deprecated: z.boolean().optional(),
  spellings: z.array(z.string()).optional(),
});

export const snapshotSchema = z
  .object({
    contractVersion: version,
    /** The standard contract that the release was compiled against. */
    standardVersion: version.optional(),
    /** The package that took the standard contract's place, and whose version that is. */
    extends: z.string().optional(),
    canvas: canvasSchema.optional(),
    emulate: z.string().optional(),
    icons: z.record(name, releasedIcon),
    formerNames: z.record(name, z.object({ since: version, now: name })),
    removedNames: z.record(
      name,
      z.object({ removedIn: version, standard, spellings: z.array(z.string()).optional() }),
    ),
    /** The names of each subset, with the version in which they joined it. */
    subsets: z.record(name, z.record(name, version)).optional(),
    /** A hash of what is said of each name. A snapshot without them shows no change to that. */
    descriptions: z.record(name, hash).optional(),
    /** A hash of each language's translations. */
    translations: z.record(z.string(), hash).optional(),
  })
  .refine(({ icons, formerNames }) => Object.values(formerNames).every(({ now }) => now in icons), {
    path: ["formerNames"],
    error: "each must stand for one of the icons",
  });

/** What the last release promised, and every name that any release has used. */
export type Snapshot = z.infer<typeof snapshotSchema>;

/** Stands in for the snapshot until the first release. */
export const NO_RELEASE: Snapshot = {
  contractVersion: "0.0.0",
  icons: {},
  formerNames: {},
  removedNames: {},
};

export type Appearance = Pick<
  z.infer<typeof releasedIcon>,
  "regular" | "filled" | "sizes" | "mirror"
>;

function canonical({ tag, attributes, children }: Shape): unknown {
  const sorted = Object.entries(attributes).sort(([a], [b]) => (a < b ? -1 : 1));
  return [tag, sorted, children.map(canonical)];
}

function hashOf(data: unknown): string {
  return createHash("sha256").update(JSON.stringify(data)).digest("hex").slice(0, 12);
}

/** Part of the snapshot's format: changing it would make every released icon count as redrawn. */
export function drawingHash({ shapes }: Drawing): string {
  return hashOf(shapes.map(canonical));
}

export function appearanceOf({ regular, filled, sizes, mirror }: CompiledIcon): Appearance {
  return {
    regular: drawingHash(regular.drawing),
    filled: filled && drawingHash(filled.drawing),
    sizes: mapSizes(sizes, (size) =>
      hashOf([size.regular, size.filled].map((it) => it && drawingHash(it.drawing))),
    ),
    mirror: mirror || undefined,
  };
}

/** Covers what `contract.json` says of a name, apart from its history and its artwork. */
export function descriptionHash(icon: CompiledIcon): string {
  const equivalents = Object.entries(icon.equivalents).sort(([a], [b]) => (a < b ? -1 : 1));
  return hashOf([icon.meaning, icon.category, icon.keywords, equivalents, icon.deprecated]);
}

export function translationHashes({ translations }: Contract): Record<string, string> {
  const entries = Object.entries(translations);
  return Object.fromEntries(entries.map(([locale, entries]) => [locale, hashOf(entries)]));
}

/** The version that first shipped a name that the last release still had. */
export function releasedSince(snapshot: Snapshot, name: string): string | undefined {
  return (snapshot.icons[name] ?? snapshot.formerNames[name])?.since;
}

/** The standard name that a released name stood for, whether it is current, former or removed. */
export function standardMeaning(snapshot: Snapshot, name: string): string | undefined {
  const current = snapshot.formerNames[name]?.now ?? name;
  return (snapshot.icons[current] ?? snapshot.removedNames[name])?.standard;
}
