import { createHash } from "node:crypto";
import { z } from "zod";
import type { CompiledIcon } from "../model/contract.js";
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
  mirror: z.boolean().optional(),
});

export const snapshotSchema = z
  .object({
    contractVersion: version,
    /** The standard contract that the release was compiled against. */
    standardVersion: version.optional(),
    icons: z.record(name, releasedIcon),
    formerNames: z.record(name, z.object({ since: version, now: name })),
    removedNames: z.record(name, z.object({ removedIn: version, standard })),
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

export type Appearance = Omit<z.infer<typeof releasedIcon>, "since" | "standard">;

function canonical({ tag, attributes, children }: Shape): unknown {
  const sorted = Object.entries(attributes).sort(([a], [b]) => (a < b ? -1 : 1));
  return [tag, sorted, children.map(canonical)];
}

/** Part of the snapshot's format: changing it would make every released icon count as redrawn. */
export function drawingHash({ shapes }: Drawing): string {
  const text = JSON.stringify(shapes.map(canonical));
  return createHash("sha256").update(text).digest("hex").slice(0, 12);
}

export function appearanceOf({ regular, filled, mirror }: CompiledIcon): Appearance {
  return {
    regular: drawingHash(regular.drawing),
    filled: filled && drawingHash(filled.drawing),
    mirror: mirror || undefined,
  };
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
