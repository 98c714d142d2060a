import { resolve } from "node:path";
import { descriptorOf } from "@icon-contract/providers/descriptors";
import type { ArtworkSource, CompiledArtwork } from "../model/contract.js";
import { ContractError, isExpected, messageOf } from "../messages/contract-error.js";
import { isComponent } from "../modules/is-component.js";
import type { DefinitionModule } from "../modules/run-definition.js";
import type {
  Artwork,
  ComponentArtwork,
  FileArtwork,
  IconDefinition,
  IconifyArtwork,
} from "../model/icon-definition.js";
import type { Canvas } from "@icon-contract/svg/canvas";
import { inspectSvg } from "@icon-contract/svg/import-svg";
import { drawMarkup } from "./draw-markup.js";
import { findAliases } from "./find-aliases.js";
import { findExport } from "./find-export.js";
import { findIdentical } from "./find-identical.js";
import { iconifyGlyph } from "./iconify-glyph.js";
import { renderComponent } from "./render-component.js";
import { importSvgFile } from "./svg-file.js";

export interface ArtworkContext {
  iconsFolder: string;
  module: DefinitionModule;
  definition: IconDefinition;
  canvas: Canvas | undefined;
  /** Whether the definition has drawings for particular sizes. */
  isSized: boolean;
}

function fromFile({ svg }: FileArtwork, context: ArtworkContext): CompiledArtwork {
  const { iconsFolder, module, definition } = context;
  try {
    const file = resolve(iconsFolder, svg);
    module.inputs.addFile(file);
    return { ...importSvgFile(file, definition.colors, context), svg };
  } catch (cause) {
    if (!isExpected(cause)) throw cause;
    throw new ContractError(`${svg}: ${messageOf(cause)}`, { cause });
  }
}

function fromIconify({ iconify }: IconifyArtwork, context: ArtworkContext): CompiledArtwork {
  const { markup, source, file } = iconifyGlyph(iconify, context.iconsFolder);
  context.module.inputs.addPackage(source.package, file, false);
  return { ...inspectSvg(markup, context.definition.colors, context), source };
}

function fromComponent(artwork: ComponentArtwork, context: ArtworkContext): CompiledArtwork {
  const { iconsFolder, module, definition } = context;
  const { component, props } = isComponent(artwork) ? { component: artwork, props: null } : artwork;
  const markup = renderComponent(iconsFolder, component, props);
  const found = findExport(component, module);
  const { colors, keepPaths } = definition;
  const drawn = drawMarkup(markup, context.canvas, {
    colors,
    keepPaths,
    isSized: context.isSized,
    package: props ? undefined : found?.package,
  });
  if (!found) return drawn;

  // A family's module holds only some of a provider's glyphs, and the root entry has each as well.
  const families = descriptorOf(found.package)?.families;
  const equivalents = definition.equivalents?.[found.package] ?? [];
  const identical =
    families && !props
      ? findIdentical(families, found, markup, equivalents, iconsFolder)
      : findAliases(found);
  const source: ArtworkSource = {
    package: found.package,
    export: found.export,
    ...(!families && found.module !== found.package && { module: found.module }),
    ...(props && { props }),
    ...(identical.length > 0 && { identical }),
  };
  const { displayName }: { displayName?: unknown } = Object(component);
  return { ...drawn, source, ...(typeof displayName === "string" && { displayName }) };
}

export function compileArtwork(artwork: Artwork, context: ArtworkContext): CompiledArtwork {
  if (isComponent(artwork) || "component" in artwork) return fromComponent(artwork, context);
  return "svg" in artwork ? fromFile(artwork, context) : fromIconify(artwork, context);
}
