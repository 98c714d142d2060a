import type { Contract, ContractIcon, GlyphSource } from "../contract/parse-contract.js";
import { FLUENT, parseFluentExport } from "../fluent-export.js";
import type { ProviderModule } from "./provider-packages.js";

/** The props that make `<Icon>` stand in for a provider's glyph. */
export interface Replacement {
  name: string;
  size: number | undefined;
  variant: "regular" | "filled";
}

export interface GlyphMatches {
  /** Icons drawn from this very glyph. Only Fluent's count: we know what its props do. */
  same: Replacement[];
  /** Icons with the same meaning and another picture. */
  near: Replacement[];
}

interface Entry {
  icon: ContractIcon;
  /** Set where the icon is drawn from the glyph, and absent for an equivalent. */
  drawn?: { style: string; variant: Replacement["variant"] };
}

// These default to 24 px, where <Icon> defaults to 1em.
const SIZED_PROVIDERS = new Set(["lucide-react", "@mui/icons-material", "@tabler/icons-react"]);

const indexes = new WeakMap<Contract, Map<string, Entry[]>>();

function indexOf(contract: Contract): Map<string, Entry[]> {
  const cached = indexes.get(contract);
  if (cached) return cached;
  const index = new Map<string, Entry[]>();
  const add = (provider: string, glyph: string, entry: Entry): void => {
    const key = `${provider} ${glyph}`;
    index.set(key, [...(index.get(key) ?? []), entry]);
  };
  const addSource = (variant: Replacement["variant"], icon: ContractIcon): void => {
    const source: GlyphSource | undefined = icon[variant];
    for (const name of source?.exports ?? []) {
      const fluent = source?.package === FLUENT ? parseFluentExport(name) : undefined;
      if (fluent) add(FLUENT, fluent.glyph, { icon, drawn: { style: fluent.style, variant } });
      else if (source) add(source.package, name, { icon });
    }
  };

  for (const icon of contract.icons.values()) {
    addSource("regular", icon);
    addSource("filled", icon);
  }
  for (const icon of contract.icons.values()) {
    for (const [provider, glyphs] of icon.equivalents) {
      for (const glyph of glyphs) add(provider, glyph, { icon });
    }
  }
  indexes.set(contract, index);
  return index;
}

/** The export, then its name without the aliases and styles that providers add. */
function spellingsOf({ path }: ProviderModule, exportName: string): string[] {
  const file = path.slice(path.lastIndexOf("/") + 1).replace(/\.[cm]?js$/, "");
  const name =
    exportName === "default"
      ? file.replace(/(?:^|-)(\w)/g, (_, initial: string) => initial.toUpperCase())
      : exportName;
  return [name, name.replace(/^Lucide|(Icon|Filled|Outlined|Rounded|Sharp|TwoTone)$/, "")];
}

/** The contract's icons for one export of a provider. */
export function matchGlyph(
  contract: Contract,
  provider: ProviderModule,
  exportName: string,
): GlyphMatches {
  const fluent = provider.package === FLUENT ? parseFluentExport(exportName) : undefined;
  const glyphs = fluent ? [fluent.glyph] : spellingsOf(provider, exportName);
  const entries =
    glyphs.map((glyph) => indexOf(contract).get(`${provider.package} ${glyph}`)).find(Boolean) ??
    [];
  const size = fluent?.size ?? (SIZED_PROVIDERS.has(provider.package) ? 24 : undefined);

  // Fluent's font icons render an <i>, which styles and refs may rely on.
  const isSvg = !/[/-]fonts(\/|$)/.test(provider.path);
  const same = entries.flatMap(({ icon, drawn }) =>
    drawn && drawn.style === fluent?.style && isSvg
      ? [{ name: icon.name, size, variant: drawn.variant }]
      : [],
  );
  const icons = same.length > 0 ? [] : [...new Set(entries.map(({ icon }) => icon))];
  const near = icons.map(({ name, hasFilled }): Replacement => {
    const variant = hasFilled && exportName.endsWith("Filled") ? "filled" : "regular";
    return { name, size, variant };
  });
  return { same, near };
}
