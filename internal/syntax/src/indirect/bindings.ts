import { isWithin } from "@icon-contract/contracts/icons-package";
import type { TSESTree } from "@typescript-eslint/utils";
import { findDeclaration } from "../find-declaration.js";
import { originOf, type Origin } from "../import-origin.js";
import { keyName } from "../member-name.js";
import { importedFiles, type ImportedFile } from "./imported-files.js";
import { declarationsIn, moduleOf, statementsOf } from "./source-module.js";

type Node = TSESTree.Node;

/** What a name stands for, once imports and re-exports are followed. */
export type Binding =
  /** The identifier that declares it, or the expression of a default export. */
  | { kind: "declared"; node: Node }
  /** Without a `name`, the contract's module as a whole. */
  | { kind: "contract"; name: string | undefined; importer: string }
  | { kind: "module"; file: ImportedFile };

const IMPORT = /^(Import(Default|Namespace)?Specifier|TSImportEqualsDeclaration)$/;
const EXPORTS_ALL = /\bexport\s*(type\s*)?\*/;

/** Follows names from one file to the next. */
export class Bindings {
  readonly #contract: string;
  readonly #fileBehind: ReturnType<typeof importedFiles>;
  readonly #exports = new WeakMap<ImportedFile, Map<string, Binding[]>>();

  constructor(contract: string) {
    this.#contract = contract;
    this.#fileBehind = importedFiles(contract);
  }

  /** What an identifier refers to, as a value or as a type. */
  of(use: TSESTree.Identifier | TSESTree.JSXIdentifier): Binding[] {
    const nearest = findDeclaration(use);
    const module = moduleOf(use);
    // Types and `declare`d values at the top of a file are not among a scope's variables.
    const top = module ? declarationsIn(statementsOf(module), use.name) : [];
    const ids = !nearest || top.includes(nearest) ? top : [nearest];
    return ids.flatMap((id) => this.#declared(id));
  }

  /** What the file of `node` gets from an import. */
  imported(origin: Origin | undefined, node: Node): Binding[] {
    const importer = moduleOf(node)?.path;
    if (!origin || importer === undefined) return [];
    const { specifier, exportName: name } = origin;
    if (isWithin(specifier, this.#contract)) return [{ kind: "contract", name, importer }];
    const file = this.#fileBehind(specifier, importer);
    return file ? this.member({ kind: "module", file }, name) : [];
  }

  /** An export of a module that was taken as a whole. */
  member(module: Binding, name: string | undefined): Binding[] {
    if (name === undefined) return [module];
    if (module.kind === "contract") return module.name === undefined ? [{ ...module, name }] : [];
    if (module.kind !== "module") return [];

    const known = this.#exports.get(module.file) ?? new Map<string, Binding[]>();
    this.#exports.set(module.file, known);
    if (!known.has(name)) {
      // Modules may re-export each other in a circle.
      known.set(name, []);
      known.set(name, this.#exported(module.file, name));
    }
    return known.get(name) ?? [];
  }

  #declared(id: Node): Binding[] {
    const isImport = IMPORT.test(id.parent?.type ?? "");
    return isImport ? this.imported(originOf(id), id) : [{ kind: "declared", node: id }];
  }

  #exported(file: ImportedFile, name: string): Binding[] {
    // A library's index leads to many files, and most need no parsing to be ruled out.
    if (!file.text.includes(name) && !EXPORTS_ALL.test(file.text)) return [];
    const statements = statementsOf(file.module());
    const named = statements.flatMap((statement) => this.#exportedBy(statement, statements, name));
    if (named.length > 0 || name === "default") return named;
    return statements.flatMap((statement) =>
      statement.type === "ExportAllDeclaration" && !statement.exported
        ? this.imported({ specifier: statement.source.value, exportName: name }, statement)
        : [],
    );
  }

  #exportedBy(statement: Node, statements: readonly Node[], name: string): Binding[] {
    switch (statement.type) {
      case "ExportDefaultDeclaration":
        if (name !== "default") return [];
        return statement.declaration.type === "Identifier"
          ? this.of(statement.declaration)
          : [{ kind: "declared", node: statement.declaration }];
      case "ExportAllDeclaration":
        return statement.exported && keyName(statement.exported) === name
          ? this.imported({ specifier: statement.source.value }, statement)
          : [];
      case "ExportNamedDeclaration": {
        const { source, specifiers } = statement;
        const specifier = specifiers.find(({ exported }) => keyName(exported) === name);
        const local = specifier && keyName(specifier.local);
        if (local && source) {
          return this.imported({ specifier: source.value, exportName: local }, statement);
        }
        const ids = local ? declarationsIn(statements, local) : declarationsIn([statement], name);
        return ids.flatMap((id) => this.#declared(id));
      }
      default:
        return [];
    }
  }
}
