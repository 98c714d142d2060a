import type { IconDefinition } from "../model/icon-definition.js";

/** Expressions for the properties of a definition, or of one of its sizes. */
export interface VariantsCode {
  regular?: string;
  filled?: string;
}

/** Artwork as it is written in a definition. */
export interface ArtworkCode extends VariantsCode {
  /** Import declarations. */
  imports?: string;
  sizes?: Record<string, VariantsCode>;
}

export const DRAFT_COMMENT = "// A draft, until this says when to use the icon.";

function variantsSource({ regular, filled }: VariantsCode): string {
  const properties = [regular && `regular: ${regular}`, filled && `filled: ${filled}`];
  return `{ ${properties.filter(Boolean).join(", ")} }`;
}

/** The expression for a definition's `sizes`, unless there are none. */
export function sizesSource(sizes: ArtworkCode["sizes"] = {}): string | undefined {
  const lines = Object.entries(sizes).map(
    ([size, code]) => `    ${size}: ${variantsSource(code)},`,
  );
  return lines.length > 0 ? ["{", ...lines, "  }"].join("\n") : undefined;
}

export type DefinitionFields = Omit<IconDefinition, "regular" | "filled" | "sizes">;

/** The source of a new definition. Fields come in the order given, and are written as text. */
export function definitionSource(
  { imports, regular, filled, sizes }: ArtworkCode,
  fields: DefinitionFields,
): string {
  const lines = Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) =>
      value === null ? `  ${key}: null, ${DRAFT_COMMENT}` : `  ${key}: ${JSON.stringify(value)},`,
    );
  const sized = sizesSource(sizes);
  return [
    imports,
    'import type { IconDefinition } from "@icon-contract/compiler";\n',
    "export default {",
    regular && `  regular: ${regular},`,
    filled && `  filled: ${filled},`,
    sized && `  sizes: ${sized},`,
    ...lines,
    "} satisfies IconDefinition;\n",
  ]
    .filter(Boolean)
    .join("\n");
}
