import { join } from "node:path";
import {
  importedName,
  type Families,
  type Glyph,
  type GlyphOrigin,
} from "@icon-contract/providers/provider";
import { renderComponent } from "../artwork/render-component.js";
import { ContractError } from "../messages/contract-error.js";
import { familyModules } from "../modules/family-modules.js";
import { isComponent } from "../modules/is-component.js";
import { runDefinition } from "../modules/run-definition.js";

/** A glyph as the installed provider draws it. */
export interface LoadedGlyph {
  glyph: Glyph;
  /** The same for glyphs that draw the same, such as an export and its aliases. */
  look: string;
  /** Whether the provider flips it in right-to-left text. */
  flips: boolean;
  /** Whether it is drawn in several lines, which may cover each other. */
  hasOverlaps: boolean;
  /** The sizes that its one export has drawings for. */
  heldSizes: number[];
  /** What a definition imports it from. */
  origin: GlyphOrigin;
}

/** The import declaration that binds a glyph's component to `local`. */
export function importOf({ module, exportName }: GlyphOrigin, local: string): string {
  const named = exportName === local ? `{ ${local} }` : `{ ${exportName} as ${local} }`;
  return `import ${exportName === "default" ? local : named} from ${JSON.stringify(module)};`;
}

function lookOf(markup: string): string {
  const [, root = "", body = ""] = /<svg([^>]*)>(.*)<\/svg>/s.exec(markup) ?? [];
  return [...(root.match(/\s(viewBox|fill|stroke[\w-]*)="[^"]*"/g) ?? []), body].join("");
}

function sideOf(markup: string, side: "width" | "height"): string | undefined {
  return new RegExp(`<svg[^>]*\\s${side}="([^"]*)"`).exec(markup)?.[1];
}

/** Renders glyphs as the definitions of the contract at `root` would get them. */
export class GlyphLoader {
  readonly #root: string;
  readonly #familyModules = new Map<Families, Map<string, string>>();

  constructor(root: string) {
    this.#root = root;
  }

  /** Throws a `ContractError` if the installed provider has no such glyph. */
  async load(glyph: Glyph): Promise<LoadedGlyph> {
    const own = this.#ownModuleOf(glyph);
    try {
      if (own) return await this.#loadFrom(glyph, own);
    } catch (error) {
      if (!(error instanceof ContractError)) throw error;
    }
    return this.#loadFrom(glyph, glyph.origin.module);
  }

  async #loadFrom(glyph: Glyph, module: string): Promise<LoadedGlyph> {
    const folder = join(this.#root, "icons");
    const origin = { ...glyph.origin, module };
    const lines = [importOf(origin, "Glyph"), "export default { Glyph };"];
    const { direction, drawnSizes = [] } = glyph.provider;
    if (direction) {
      // Whether a glyph flips shows only in what a right-to-left page gets.
      const from = module === glyph.origin.module ? module : direction.ownModule;
      lines[1] = `import { createElement as h } from "react";
        import { ${direction.exportName} as Direction } from "${from}";
        const InRtl = () => h(Direction, { value: ${JSON.stringify(direction.value)} }, h(Glyph));
        export default { Glyph, InRtl: Direction && InRtl };`;
    }
    const { defaultExport } = await runDefinition(join(folder, "glyph.ts"), lines.join("\n"));
    const { Glyph: component, InRtl: inRtl }: Record<string, unknown> = Object(defaultExport);
    if (!isComponent(component)) {
      const name = importedName(origin.module, origin.exportName);
      throw new ContractError(`The installed ${glyph.origin.module} has no glyph ${name}.`);
    }
    const markup = renderComponent(folder, component, origin.props);
    const flips = isComponent(inRtl) && renderComponent(folder, inRtl) !== markup;
    const hasOverlaps = !!glyph.stroke && (markup.match(/<(?!svg|\/)/g) ?? []).length > 1;
    if (sideOf(markup, "width") !== sideOf(markup, "height")) {
      throw new ContractError("It is not square, and an icon's box always is.");
    }
    const held = drawnSizes
      .map((size) => ({ size, markup: renderComponent(folder, component, { size }) }))
      .filter((it) => it.markup.includes(`viewBox="0 0 ${it.size} ${it.size}"`));
    const look = [markup, ...held.map((it) => it.markup)].map(lookOf).join("");
    return { glyph, origin, look, flips, hasOverlaps, heldSizes: held.map(({ size }) => size) };
  }

  // A root entry can take seconds to load, but older versions may have no other.
  #ownModuleOf({ provider: { families }, origin }: Glyph): string | undefined {
    if (!families) return origin.ownModule;
    const modules = this.#familyModules.get(families) ?? familyModules(families, this.#root);
    this.#familyModules.set(families, modules);
    return modules.get(origin.exportName);
  }
}
