import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { FLUENT } from "@icon-contract/internal/fluent-export";
import type { ArtworkSource, CompiledArtwork } from "../contract.js";
import { ContractError, isExpected, messageOf } from "../contract-error.js";
import { isComponent } from "../definitions/parse-definition.js";
import type { DefinitionModule } from "../definitions/run-definition.js";
import type { Artwork, ComponentArtwork, FileArtwork, IconDefinition } from "../icon-definition.js";
import { importSvg } from "../svg/import-svg.js";
import { findExport } from "./find-export.js";
import { identicalFluentExports, plainFluentDrawing } from "./fluent.js";
import { renderComponent } from "./render-component.js";

export interface ArtworkContext {
  iconsFolder: string;
  module: DefinitionModule;
  definition: IconDefinition;
}

function fromFile({ svg }: FileArtwork, { iconsFolder, module }: ArtworkContext): CompiledArtwork {
  try {
    const file = resolve(iconsFolder, svg);
    module.inputs.addFile(file);
    return { drawing: importSvg(readFileSync(file)) };
  } catch (cause) {
    if (!isExpected(cause)) throw cause;
    throw new ContractError(`${svg}: ${messageOf(cause)}`, { cause });
  }
}

function fromComponent(artwork: ComponentArtwork, context: ArtworkContext): CompiledArtwork {
  const { component, props } = isComponent(artwork) ? { component: artwork, props: null } : artwork;
  const markup = renderComponent(context.iconsFolder, component, props);
  const found = findExport(component, context.module);
  if (!found) return { drawing: importSvg(markup) };

  const source: ArtworkSource = { package: found.package, export: found.export };
  if (found.package !== FLUENT || props) return { drawing: importSvg(markup), source };

  const equivalents = context.definition.equivalents?.[FLUENT] ?? [];
  const identical = identicalFluentExports(found, markup, equivalents, context.iconsFolder);
  if (identical.length > 0) source.identical = identical;
  return { drawing: plainFluentDrawing(markup) ?? importSvg(markup), source };
}

export function compileArtwork(artwork: Artwork, context: ArtworkContext): CompiledArtwork {
  return !isComponent(artwork) && "svg" in artwork
    ? fromFile(artwork, context)
    : fromComponent(artwork, context);
}
