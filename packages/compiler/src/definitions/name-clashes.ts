import { nameKey } from "@icon-contract/contracts/name-key";
import type { CompiledIcon } from "../model/contract.js";

/** A message for each current or former name that `parseIconName` could not tell from another. */
export function nameClashes(icons: readonly CompiledIcon[]): string[] {
  const firstByKey = new Map<string, { name: string; file: string }>();
  const clashes: string[] = [];
  for (const icon of icons) {
    const file = `icons/${icon.name}.ts`;
    for (const name of [icon.name, ...icon.formerNames]) {
      const first = firstByKey.get(nameKey(name));
      if (first) {
        clashes.push(
          `${file}: "${name}" equals "${first.name}" in ${first.file} once case and separators are ignored`,
        );
      } else {
        firstByKey.set(nameKey(name), { name, file });
      }
    }
  }
  return clashes;
}
