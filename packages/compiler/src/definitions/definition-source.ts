import type { IconDefinition } from "../model/icon-definition.js";

/** Artwork as it is written in a definition. */
export interface ArtworkCode {
  /** Import declarations. */
  imports?: string;
  /** Expressions for the definition's properties. */
  regular?: string;
  filled?: string;
}

export type DefinitionFields = Omit<IconDefinition, "regular" | "filled">;

/** The source of a new definition. Fields come in the order given, and are written as text. */
export function definitionSource(
  { imports, regular, filled }: ArtworkCode,
  fields: DefinitionFields,
): string {
  const lines = Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) =>
      value === null
        ? `  ${key}: null, // A draft, until this says when to use the icon.`
        : `  ${key}: ${JSON.stringify(value)},`,
    );
  return [
    imports,
    'import type { IconDefinition } from "@icon-contract/compiler";\n',
    "export default {",
    regular && `  regular: ${regular},`,
    filled && `  filled: ${filled},`,
    ...lines,
    "} satisfies IconDefinition;\n",
  ]
    .filter(Boolean)
    .join("\n");
}
