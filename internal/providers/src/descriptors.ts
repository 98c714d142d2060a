import { fluent } from "./descriptors/fluent.js";
import { heroicons } from "./descriptors/heroicons.js";
import { lucide } from "./descriptors/lucide.js";
import { mui } from "./descriptors/mui.js";
import { octicons } from "./descriptors/octicons.js";
import { phosphor } from "./descriptors/phosphor.js";
import { radix } from "./descriptors/radix.js";
import { reactIcons } from "./descriptors/react-icons.js";
import { tabler } from "./descriptors/tabler.js";
import { findProvider, type ProviderModule } from "./provider-packages.js";
import type { Glyph, GlyphOrigin, Provider } from "./provider.js";

/** The providers whose icons can be rewritten. Many more are banned. */
export const PROVIDERS: readonly Provider[] = [
  fluent,
  heroicons,
  lucide,
  mui,
  octicons,
  phosphor,
  radix,
  reactIcons,
  tabler,
];

export function descriptorOf(packageName: string): Provider | undefined {
  return PROVIDERS.find(({ packages }) => packages.includes(packageName));
}

/** What the descriptor says to write for a type, or to do about a helper. */
export function entryOf<Value>(
  table: Readonly<Record<string, Value>> | undefined,
  exportName: string | undefined,
): Value | undefined {
  return table && exportName && Object.hasOwn(table, exportName) ? table[exportName] : undefined;
}

/** What to do about an export that is neither glyph nor type, if the descriptor knows it. */
export function adviceOn(provider: Provider, exportName: string | undefined): string | undefined {
  return exportName && exportName === provider.context
    ? "<Icon> reads no context. Give icons their defaults through props, CSS or iconComponent."
    : entryOf(provider.helpers, exportName);
}

/** The drawing that an export gives, if it is a glyph of a provider with a descriptor. */
export function glyphOf(
  module: ProviderModule,
  exportName: string | undefined,
  props?: Readonly<Record<string, unknown>>,
): Glyph | undefined {
  const provider = descriptorOf(module.package);
  if (!provider || !exportName || exportName === provider.context) return undefined;
  if (exportName === "default" && module.path === module.package) return undefined;
  if (entryOf(provider.types, exportName) ?? entryOf(provider.helpers, exportName))
    return undefined;
  const facts = provider.glyph(module.path, exportName, props);
  if (!facts) return undefined;
  const canvas = facts.canvas ?? provider.canvas;
  const stroke = canvas.stroke?.width
    ? { grid: canvas.grid, width: canvas.stroke.width }
    : undefined;
  return { ...facts, provider, canvas, size: canvas.size, stroke };
}

/** The drawing that a definition would get from `origin`. */
export function glyphAt({ module, exportName, props }: GlyphOrigin): Glyph | undefined {
  const found = findProvider(
    module,
    PROVIDERS.flatMap(({ packages }) => packages),
  );
  return found && glyphOf(found, exportName, props);
}
