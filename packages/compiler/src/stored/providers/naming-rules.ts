import { kebabCase } from "@icon-contract/providers/kebab-case";

/** How a provider's module names its glyphs. */
export interface NamingRules {
  /** What Iconify calls the set, where it has it. */
  prefix: string;
  /** What every export has round its words. */
  affixes?: RegExp;
  /** What tells the module's glyphs from those of the provider's other modules. */
  idSuffix?: string;
  /** Files of the package that list its names in kebab-case, aliases included. */
  idFiles?: string[];
  /** What stands before a name in Pascal case to make its export. */
  exportPrefix?: string;
  /** The modules to choose among, for a package whose root has no glyphs. */
  modules?: string;
  hasMadeUpIds?: boolean;
}

const ICON_SUFFIX = /(?<=.)Icon$/;

const HEROICON_SUFFIXES: Readonly<Record<string, string>> = {
  solid: "-solid",
  "24/solid": "-solid",
  "20/solid": "-20-solid",
  "16/solid": "-16-solid",
};

/** `path` is the part of the module after the package's name and its slash. */
export function namingRules(name: string, path: string): NamingRules {
  switch (name) {
    case "lucide-react":
      return {
        prefix: "lucide",
        affixes: /^Lucide(?=.)|(?<=.)Icon$/,
        idFiles: ["mjs", "js"].flatMap((extension) =>
          ["dist/esm/", ""].map((folder) => `${folder}dynamicIconImports.${extension}`),
        ),
      };
    case "@tabler/icons":
    case "@tabler/icons-react":
      return {
        prefix: "tabler",
        affixes: /^Icon/,
        idFiles: ["dist/esm/dynamic-imports.mjs"],
        exportPrefix: "Icon",
      };
    case "@phosphor-icons/react":
    case "phosphor-react":
      return { prefix: "ph", affixes: ICON_SUFFIX };
    case "@heroicons/react":
      return {
        prefix: "heroicons",
        affixes: ICON_SUFFIX,
        idSuffix: HEROICON_SUFFIXES[path],
        modules: "24/outline, 24/solid, 20/solid or 16/solid",
      };
    case "react-icons":
      return {
        prefix: path,
        affixes: /^[A-Z][a-z]+/,
        modules: "the set, such as fa6, md or tb",
        hasMadeUpIds: true,
      };
    case "@radix-ui/react-icons":
      return { prefix: "radix-icons", affixes: ICON_SUFFIX };
    case "@primer/octicons-react":
      return { prefix: "octicon", affixes: ICON_SUFFIX };
    case "@fluentui/react-icons":
      return { prefix: "fluent" };
    default:
      return { prefix: /[a-z]+/.exec(name)?.[0] ?? "icon" };
  }
}

/** The name in kebab-case that follows from an export's words. */
export function idOfExport(exportName: string, { affixes, idSuffix = "" }: NamingRules): string {
  const words = affixes ? exportName.replace(affixes, "") : exportName;
  return kebabCase(words).replaceAll("_", "-") + idSuffix;
}
