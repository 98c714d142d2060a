import { parseContract, type Contract as Manifest } from "@icon-contract/contracts/parse-contract";
import type { CompiledIcon } from "../model/contract.js";

/** Compiled icons as the lint rules would read them from contract.json, so that both match alike. */
export function manifestOf(icons: readonly CompiledIcon[]): Manifest {
  return parseContract(
    JSON.stringify({
      formatVersion: 1,
      contractVersion: "",
      icons: icons.map(({ name, mirror, equivalents, regular, filled, sizes = {} }) => ({
        name,
        mirror,
        equivalents,
        filled: filled !== undefined,
        source: { regular: regular.source, filled: filled?.source },
        sizes: Object.fromEntries(
          Object.entries(sizes).map(([size, it]) => [
            size,
            { regular: it.regular?.source, filled: it.filled?.source },
          ]),
        ),
      })),
      formerNames: Object.fromEntries(
        icons.flatMap(({ name, formerNames }) => formerNames.map((it) => [it, name])),
      ),
    }),
  );
}
