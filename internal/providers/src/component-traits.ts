import { descriptorOf } from "./descriptors.js";
import type { ComponentTraits, Glyph, PropRules, Provider } from "./provider.js";

/** The `emulate` of a contract whose components act like a provider's only where a call asks. */
export const ON_REQUEST = "on-request";

function olderEntry(
  provider: Provider,
  version: string | undefined,
): NonNullable<Provider["older"]>[number] | undefined {
  const major = Number.parseInt(version ?? "");
  return provider.older?.find(({ upTo }) => major <= upTo);
}

/** How the components of one version behave. An unknown version counts as the newest. */
export function traitsOf(provider: Provider, version: string | undefined): ComponentTraits {
  return olderEntry(provider, version)?.component ?? provider.component;
}

export function propRulesOf({ props, solidProps }: ComponentTraits, { stroke }: Glyph): PropRules {
  return stroke ? props : { ...props, ...solidProps };
}

/**
 * The config's `emulate` for an installed provider. It names a major version only where that one
 * behaves otherwise than the newest. A wrapper is its own emulation, so its provider has none.
 */
export function emulateSetting(
  packageName: string,
  version: string | undefined,
): string | undefined {
  const provider = descriptorOf(packageName);
  if (!provider || provider.wrapper) return undefined;
  const older = olderEntry(provider, version);
  return older ? `${packageName}@${older.upTo}` : packageName;
}

/** What a config's `emulate` stands for, unless it names no provider that can be emulated. */
export function emulatedBy(
  setting: string | undefined,
): { provider: Provider; traits: ComponentTraits } | undefined {
  const [, packageName = "", version] = /^(.+?)(?:@(\d+))?$/.exec(setting ?? "") ?? [];
  const provider = descriptorOf(packageName);
  return provider && !provider.wrapper
    ? { provider, traits: traitsOf(provider, version) }
    : undefined;
}
