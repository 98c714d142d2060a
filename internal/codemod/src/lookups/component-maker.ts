import { glyphOf } from "@icon-contract/providers/descriptors";
import type { Glyph, Provider } from "@icon-contract/providers/provider";
import { componentFor } from "../component-call.js";
import type { FileChanges } from "../file-changes.js";
import type { MigrationRequest } from "../migration-request.js";
import { obstacleTo, obstacleToValues } from "../obstacles.js";
import { branchesByKey } from "./branches-by-key.js";

export type StoredSet = NonNullable<MigrationRequest["lookUps"]>[string];
export type TableName = "exportNames" | "listedNames" | "idNames";

/** The provider's glyph behind each name of a set. */
export function glyphsOf(set: StoredSet, module: string, provider: Provider): Map<string, Glyph> {
  const name = provider.packages.find((it) => module.startsWith(it)) ?? module;
  const glyphs = new Map<string, Glyph>();
  for (const [key, icon] of Object.entries(set.exportNames)) {
    const glyph = glyphs.get(icon) ?? glyphOf({ package: name, path: module }, key);
    if (glyph) glyphs.set(icon, glyph);
  }
  return glyphs;
}

/** Why components of the contract cannot stand in for these glyphs. */
export function obstacleToTable(
  { request }: FileChanges,
  provider: Provider,
  glyphs: ReadonlyMap<string, Glyph>,
): string | undefined {
  const [sample] = glyphs.values();
  for (const glyph of glyphs.values()) {
    const obstacle = obstacleTo(request, provider, glyph);
    if (obstacle) return obstacle;
  }
  if (provider.wrapper && request.mayRunOnServer()) {
    return 'A Server Component may hand these icons to a client one, which only works for a component of the client\'s. Add "use client".';
  }
  return obstacleToValues(request, provider, sample, { hasAllDrawings: true });
}

/**
 * A function that makes each key's component, as `adopt` would for an import of that glyph. Most
 * providers need one call for all. Where some glyphs need other defaults, the key chooses.
 */
export function componentMaker(
  changes: FileChanges,
  set: StoredSet,
  table: TableName,
  glyphs: ReadonlyMap<string, Glyph>,
): string {
  const { request, file, names } = changes;
  const keysByCall = new Map<string, string[]>();
  for (const [key, name] of Object.entries(set[table])) {
    const [glyph, icon] = [glyphs.get(name), set.icons.get(name)];
    if (!glyph || !icon) continue;
    const { hasFilled, mirrors } = icon;
    const choice = {
      name,
      variant: "regular",
      likeness: "same",
      hasFilled,
      mirrors,
      canvas: request.contract.canvas,
    } as const;
    const call = componentFor(changes, { picture: { glyph }, choice }, { name: "name" });
    const keys = keysByCall.get(call) ?? [];
    keys.push(key);
    keysByCall.set(call, keys);
  }

  const cases = branchesByKey(keysByCall, file.quote);
  const make =
    cases.length > 1
      ? `(name, key) =>${cases.map((it) => `${file.eol}  ${it}`).join("")}`
      : `(name) => ${cases.join("")}`;
  const [sample] = glyphs.values();
  return sample?.provider.drawingProp ? `${names.from(set.entry, "withWeights")}(${make})` : make;
}
