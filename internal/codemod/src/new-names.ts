import type { TSESTree } from "@typescript-eslint/utils";
import type { Provider } from "@icon-contract/providers/provider";
import { keyName } from "@icon-contract/syntax/member-name";
import { insertAt, type Edit } from "./edits.js";
import { isUnshadowed, type SourceFile } from "./source-file.js";

/** Hands out the names that a migration adds to a file, and writes the imports that they need. */
export class NewNames {
  readonly #file: SourceFile;
  readonly #iconsPackage: string;
  readonly #taken: Set<string>;
  /** By module, then by export. */
  readonly #imports = new Map<string, Map<string, { local: string; isType: boolean }>>();
  /** The local names of default imports, by module. */
  readonly #defaults = new Map<string, string>();

  constructor(file: SourceFile, iconsPackage: string) {
    this.#file = file;
    this.#iconsPackage = iconsPackage;
    this.#taken = new Set(file.names.keys());
  }

  /** A name that no scope of the file uses, so that nothing can shadow it. */
  fresh(preferred: string, fallback = preferred): string {
    let name = this.#taken.has(preferred) ? fallback : preferred;
    for (let suffix = 2; this.#taken.has(name); suffix++) name = `${fallback}${suffix}`;
    this.#taken.add(name);
    return name;
  }

  fromIcons(exportName: string, { isType = false } = {}): string {
    return this.#import(this.#iconsPackage, exportName, isType, `Contract${exportName}`);
  }

  from(module: string, exportName: string, { isType = false } = {}): string {
    return this.#import(module, exportName, isType, `Stored${exportName}`);
  }

  /** Joins an import of the wrapper's package where the file has one. */
  wrapper({ module, barrel, exportName }: NonNullable<Provider["wrapper"]>): string {
    const existing = this.#specifiers(module).find(({ type }) => type === "ImportDefaultSpecifier");
    if (existing) return existing.local.name;
    const fallback = `Base${exportName}`;
    if (this.#specifiers(barrel).some(({ type }) => type === "ImportSpecifier")) {
      return this.#import(barrel, exportName, false, fallback);
    }
    const local = this.#defaults.get(module) ?? this.fresh(exportName, fallback);
    this.#defaults.set(module, local);
    return local;
  }

  /** Edits to the imports that the file has, and the lines for those that it lacks. */
  imports(): { edits: Edit[]; lines: string[] } {
    const { quote, semicolon } = this.#file;
    const edits: Edit[] = [];
    const from = (module: string): string => `from ${quote}${module}${quote}${semicolon}`;
    const lines = [...this.#defaults].map(([module, local]) => `import ${local} ${from(module)}`);
    for (const [module, exports] of this.#imports) {
      const added = [...exports]
        .sort(([a, x], [b, y]) => Number(x.isType) - Number(y.isType) || a.localeCompare(b, "en"))
        .map(([name, { local, isType }]) => {
          return `${isType ? "type " : ""}${name}${local === name ? "" : ` as ${local}`}`;
        });
      const list = added.join(", ");
      const last = this.#declarations(module)
        .flatMap(({ specifiers }) => specifiers)
        .findLast(({ type }) => type === "ImportSpecifier");
      if (last) {
        const gap = this.#gapBefore(last);
        edits.push(insertAt(last.range[1], added.map((it) => `,${gap}${it}`).join("")));
      } else if ([...exports.values()].every(({ isType }) => isType)) {
        lines.push(`import type { ${list.replaceAll("type ", "")} } ${from(module)}`);
      } else lines.push(`import { ${list} } ${from(module)}`);
    }
    return { edits, lines };
  }

  /** Keeps an import that has one name on each line that way. */
  #gapBefore({ range: [start, end] }: TSESTree.Node): string {
    const { code } = this.#file;
    const gap = /\r?\n[ \t]*$/.exec(code.text.slice(code.skipSpaceBack(start), start))?.[0];
    // A comment at the end of the line has to stay on the line of its name.
    const hasComment = /^[ \t,]*\/[/*]/.test(code.text.slice(end));
    return gap && !hasComment ? gap : " ";
  }

  #declarations(module: string, { types = false } = {}): TSESTree.ImportDeclaration[] {
    return this.#file.program.body
      .filter((node) => node.type === "ImportDeclaration")
      .filter(
        ({ source, importKind }) => source.value === module && (types || importKind !== "type"),
      );
  }

  /** The specifiers whose local name means the same everywhere in the file. */
  #specifiers(module: string, options?: { types: boolean }): TSESTree.ImportClause[] {
    return this.#declarations(module, options)
      .flatMap(({ specifiers }) => specifiers)
      .filter(({ local }) => isUnshadowed(this.#file, local));
  }

  #import(module: string, exportName: string, isType: boolean, fallback: string): string {
    const existing = this.#specifiers(module, { types: isType }).find(
      (specifier) =>
        specifier.type === "ImportSpecifier" &&
        keyName(specifier.imported) === exportName &&
        (isType || specifier.importKind !== "type") &&
        // JSX reads a name in lower case as an HTML tag.
        (exportName !== "Icon" || /^[A-Z]/.test(specifier.local.name)),
    );
    if (existing) return existing.local.name;

    const exports = this.#imports.get(module) ?? new Map();
    this.#imports.set(module, exports);
    const entry: { local: string; isType: boolean } = exports.get(exportName) ?? {
      local: this.fresh(exportName, fallback),
      isType,
    };
    exports.set(exportName, entry);
    return entry.local;
  }
}
