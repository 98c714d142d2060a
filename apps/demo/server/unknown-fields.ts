import { extendPath } from "@icon-contract/gallery/json";
import { findLine } from "./find-line.js";

const MAX_WARNINGS = 5;

/** Every field of `sent` that its parsed form has dropped, by path. */
function droppedPaths(sent: unknown, kept: unknown, path: PropertyKey[]): PropertyKey[][] {
  if (typeof sent !== "object" || sent === null || sent === kept) return [];
  const keptFields = new Map(Object.entries(Object(kept)));
  return Object.entries(sent).flatMap(([key, value]) => {
    const own = [...path, Array.isArray(sent) ? Number(key) : key];
    return keptFields.has(key) ? droppedPaths(value, keptFields.get(key), own) : [own];
  });
}

/** A line for each field that the screen has no use for, since it is most likely mistyped. */
export function unknownFields(text: string, sent: unknown, kept: unknown): string[] {
  const paths = droppedPaths(sent, kept, []);
  const lines = paths
    .slice(0, MAX_WARNINGS)
    .map((path) => `Line ${findLine(text, path)}: ${path.reduce(extendPath, "")} is not a field.`);
  return paths.length > MAX_WARNINGS
    ? [...lines, `And ${paths.length - MAX_WARNINGS} more.`]
    : lines;
}
