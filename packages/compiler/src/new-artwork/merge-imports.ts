import ts from "typescript";
import { parse } from "../edit/object-syntax.js";

interface Binding {
  local: string;
  /** `default` for a default import. */
  exported: string;
  module: string;
}

function bindingsOf(file: ts.SourceFile): Binding[] {
  return file.statements.filter(ts.isImportDeclaration).flatMap((statement) => {
    const { importClause: clause, moduleSpecifier } = statement;
    if (!clause || clause.isTypeOnly || !ts.isStringLiteral(moduleSpecifier)) return [];
    const { name, namedBindings } = clause;
    const named = namedBindings && ts.isNamedImports(namedBindings) ? namedBindings.elements : [];
    return [
      ...(name ? [{ local: name.text, exported: "default" }] : []),
      ...named.map((it) => ({ local: it.name.text, exported: (it.propertyName ?? it.name).text })),
    ].map((binding) => ({ ...binding, module: moduleSpecifier.text }));
  });
}

function declarationsOf(bindings: readonly Binding[]): string[] {
  return [...new Set(bindings.map(({ module }) => module))].map((module) => {
    const own = bindings.filter((it) => it.module === module);
    const named = own
      .filter(({ exported }) => exported !== "default")
      .map(({ local, exported }) => (local === exported ? local : `${exported} as ${local}`));
    const whole = own.find(({ exported }) => exported === "default")?.local;
    const clause = [whole, named.length > 0 && `{ ${named.join(", ")} }`].filter(Boolean);
    return `import ${clause.join(", ")} from ${JSON.stringify(module)};\n`;
  });
}

/**
 * Gives `source` the `imports` that it lacks. Heroicons has a `BellIcon` in each of four modules,
 * so an import may get another name, which `respell` then writes into an expression that uses it.
 */
export function mergeImports(
  source: string,
  imports = "",
): { source: string; respell: (expression: string) => string } {
  const file = parse(source);
  const present = bindingsOf(file);
  const taken = new Set(source.match(/[\w$]+/g));
  const added: Binding[] = [];
  const names = new Map<string, string>();
  for (const binding of bindingsOf(parse(imports))) {
    const { exported, module } = binding;
    let local = [...present, ...added].find(
      (it) => it.exported === exported && it.module === module,
    )?.local;
    if (local === undefined) {
      local = binding.local;
      for (let copy = 2; taken.has(local); copy++) local = `${binding.local}${copy}`;
      taken.add(local);
      added.push({ ...binding, local });
    }
    names.set(binding.local, local);
  }

  const top = file.statements.find(ts.isImportDeclaration)?.getStart() ?? 0;
  return {
    source: source.slice(0, top) + declarationsOf(added).join("") + source.slice(top),
    // A string is matched whole, so that no word inside it is taken for a name.
    respell: (expression) =>
      expression.replace(/"(?:[^"\\]|\\.)*"|[\w$]+/g, (word) => names.get(word) ?? word),
  };
}
