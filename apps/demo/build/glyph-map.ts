import { iconNames } from "@icon-contract/icons/contract";
import type { Plugin } from "vite";

/**
 * Writes `glyph-map.json`, which names the icon in each glyph chunk. Chunk URLs hide the name on
 * purpose, and only the demo's network panel wants it back: a real app needs no such plugin.
 */
export function glyphMap({ hasModules }: { hasModules: boolean }): Plugin {
  return {
    name: "glyph-map",
    generateBundle(_options, bundle) {
      // The package has one module that imports every glyph, in the order of `iconNames`.
      const glyphIds = [...this.getModuleIds()]
        .map((id) => this.getModuleInfo(id)?.dynamicallyImportedIds ?? [])
        .find((ids) => ids.length === iconNames.length);
      if (hasModules && !glyphIds)
        this.error("Found no module that imports one glyph per icon name.");

      const map: Record<string, string> = {};
      for (const chunk of Object.values(bundle)) {
        if (chunk.type !== "chunk") continue;
        const name = iconNames[glyphIds?.indexOf(chunk.facadeModuleId ?? "") ?? -1];
        if (name) map[chunk.fileName] = name;
      }
      this.emitFile({ type: "asset", fileName: "glyph-map.json", source: JSON.stringify(map) });
    },
  };
}
