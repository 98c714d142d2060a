import { packageOf, type DefinitionModule } from "../modules/run-definition.js";

export interface FoundExport {
  package: string;
  export: string;
  /** The specifier that it was imported from. */
  module: string;
  /** The other exports of the module that it came from. */
  siblings: Record<string, unknown>;
}

/** Which of a definition's imports a component is. Nothing is found for a local component. */
export function findExport(
  component: unknown,
  { imports, source }: DefinitionModule,
): FoundExport | undefined {
  const words = new Set(source.match(/[\w$]+/g));
  for (const [specifier, module] of imports) {
    const packageName = packageOf(specifier);
    if (!packageName) continue;
    const siblings: Record<string, unknown> = Object(module);
    // Providers export one component under several aliases; the definition spells out its own.
    const named = [...words].find((word) => word !== "default" && siblings[word] === component);
    const isDefault = module === component || siblings.default === component;
    const name = named ?? (isDefault ? specifier.split("/").at(-1) : undefined);
    if (name) return { package: packageName, export: name, module: specifier, siblings };
  }
  return undefined;
}
