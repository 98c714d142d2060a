import type { TSESTree } from "@typescript-eslint/utils";
import { FLUENT } from "../fluent-export.js";
import type { Replacement } from "../providers/match-glyph.js";
import { isCreateElement } from "../syntax/import-origin.js";
import type { ProviderImport } from "../syntax/provider-imports.js";
import { insertAt, mergeEdits, replace, type Edit } from "./edits.js";
import { IconComponents } from "./icon-components.js";
import { NewNames } from "./new-names.js";
import {
  callTaking,
  fluentExportOf,
  isCompared,
  isInspected,
  tagOf,
  type ProviderUse,
} from "./provider-uses.js";
import { rewriteHeader } from "./rewrite-header.js";
import { hasForeignProp, rewriteProps } from "./rewrite-props.js";
import { referencesTo, type SourceFile } from "./source-file.js";
import { commentsIn, replaceStatement } from "./statement-edits.js";
import { attributesOf, pairTarget, propertiesOf, type Target } from "./target.js";

type Node = TSESTree.Node;

// Styles that switch between a pair's halves select them by classes that <Icon> does not have.
const STYLED_HALVES = /\bicon(Filled|Regular)ClassName\b|fui-Icon-(filled|regular)/;

export interface MigrationRequest {
  file: SourceFile;
  iconsPackage: string;
  uses: ReadonlyMap<ProviderImport, readonly ProviderUse[]>;
  /** The icons that may replace an export, best first. None leaves it alone. */
  replacementsFor(from: ProviderImport, exportName: string | undefined): readonly Replacement[];
  /** Whether a bundled pair may lose its hover behaviour. */
  approximate: boolean;
}

export interface Migration {
  /**
   * One edit for the whole file: imports, uses and new names depend on each other, and ESLint
   * applies only one of several fixes that overlap in each of its ten passes.
   */
  edit: Edit;
  /** The imports that lose uses, or go. */
  changed: ReadonlySet<ProviderImport>;
}

class Planner {
  readonly #request: MigrationRequest;
  readonly #file: SourceFile;
  readonly #names: NewNames;
  readonly #components: IconComponents;
  readonly #edits: Edit[] = [];
  readonly #definitions: string[] = [];
  /** Nodes after whose migration nothing in them needs a provider. */
  readonly #migrated = new Set<Node>();

  constructor(request: MigrationRequest) {
    this.#request = request;
    this.#file = request.file;
    this.#names = new NewNames(request.file, request.iconsPackage);
    this.#components = new IconComponents(request.file, this.#names);
  }

  plan(): Migration | undefined {
    const { uses } = this.#request;
    const everyUse = new Map([...uses.values()].flat().map((use) => [use.node, use]));
    const pairs = new Set<TSESTree.CallExpression>();
    const values: ProviderUse[] = [];

    for (const use of everyUse.values()) {
      const [target] = this.#replacements(use);
      if (!target) continue;
      const call = callTaking(use.node);
      if (call && fluentExportOf(call.callee) === "bundleIcon") pairs.add(call);
      else if (!this.#migrateElement(use, target)) values.push(use);
    }
    for (const call of pairs) this.#migratePair(call, everyUse);
    for (const from of uses.keys()) {
      const own = values.filter((use) => use.from === from);
      for (const exportName of new Set(own.map((use) => use.exportName))) {
        this.#migrateValues(own.filter((use) => use.exportName === exportName));
      }
    }

    const changed = new Set<ProviderImport>();
    const removed = new Set<ProviderImport>();
    for (const [from, own] of uses) {
      const left = own.filter(({ node }) => !this.#isMigrated(node));
      const isSpare = own.length === 0 && this.#request.replacementsFor(from, from.exportName)[0];
      if (left.length === own.length && !isSpare) continue;
      changed.add(from);
      if (left.length === 0) removed.add(from);
    }
    if (changed.size === 0) return undefined;

    const blocks = [this.#components.adapter, this.#definitions.join(this.#file.eol)];
    const imports = this.#names.imports();
    const header = rewriteHeader(this.#file, {
      changed,
      removed,
      imports: imports.lines,
      blocks: blocks.filter((block): block is string => Boolean(block)),
    });
    const edit = mergeEdits(this.#file.code.text, [...imports.edits, ...header, ...this.#edits]);
    return { edit, changed };
  }

  #replacements(use: ProviderUse | undefined): readonly Replacement[] {
    return use ? this.#request.replacementsFor(use.from, use.exportName) : [];
  }

  #isMigrated(node: Node | undefined): boolean {
    return !!node && (this.#migrated.has(node) || this.#isMigrated(node.parent));
  }

  #rename(node: Node, name: string): void {
    const closing = tagOf(node)?.parent.closingElement;
    this.#edits.push(replace(node, commentsIn(this.#file, node.range) + name));
    if (closing) this.#edits.push(replace(closing.name, name));
    this.#migrated.add(node);
  }

  /** Gives the step that turns a tag into `<Icon>`, if its props allow one. */
  #prepareTag(node: Node, provider: string, target: Target): (() => void) | undefined {
    const tag = tagOf(node);
    const props = tag && rewriteProps(this.#file, tag, provider, target);
    if (!props) return undefined;
    return () => {
      this.#rename(node, this.#names.fromIcons("Icon"));
      this.#edits.push(insertAt(node.range[1], attributesOf(props.target)), ...props.edits);
    };
  }

  /** Rewrites a tag, or a `createElement` without props, where it stands. */
  #migrateElement({ node, from }: ProviderUse, target: Target): boolean {
    const call = callTaking(node);
    if (call?.arguments.length === 1 && isCreateElement(call.callee) && !call.typeArguments) {
      this.#rename(node, this.#names.fromIcons("Icon"));
      const end = this.#file.code.getTokenBefore(this.#file.code.getLastToken(call) ?? call, {
        filter: ({ value }) => value !== ",",
      });
      const props = `, { ${propertiesOf(target, this.#file.quote)} }`;
      this.#edits.push(insertAt((end ?? node).range[1], props));
      return true;
    }
    const migrate = this.#prepareTag(node, from.provider.package, target);
    migrate?.();
    return migrate !== undefined;
  }

  #migratePair(call: TSESTree.CallExpression, everyUse: ReadonlyMap<Node, ProviderUse>): void {
    const [active, resting] = call.arguments.map((node) => this.#replacements(everyUse.get(node)));
    if (!active || !resting || call.arguments.length !== 2) return;
    if (!this.#request.approximate && STYLED_HALVES.test(this.#file.code.text)) return;
    const target = pairTarget(active, resting, this.#request.approximate);
    if (!target || this.#inlinePair(call, target)) return;

    const { parent } = call;
    const references = parent.type === "VariableDeclarator" ? referencesTo(this.#file, parent) : [];
    if (references.some(hasForeignTag)) return;
    // Comments stay inside the call: before it, a line break would cut a `return` short.
    const comments = commentsIn(this.#file, call.range);
    const component = this.#components.component(FLUENT, target);
    this.#edits.push(
      replace(
        call,
        component.replace("(", () => `(${comments}`),
      ),
    );
    this.#migrated.add(call);
  }

  /** Drops `const Add = bundleIcon(…)` where every use is a tag that can become `<Icon>`. */
  #inlinePair({ parent: declarator }: TSESTree.CallExpression, target: Target): boolean {
    if (declarator.type !== "VariableDeclarator" || declarator.id.type !== "Identifier") {
      return false;
    }
    const statement = declarator.parent;
    const type = declarator.id.typeAnnotation?.typeAnnotation;
    const isRemovable =
      statement.declarations.length === 1 &&
      (statement.parent.type === "Program" || statement.parent.type === "BlockStatement") &&
      // Another type may be the last use of its import.
      (!type || (type.type === "TSTypeReference" && fluentExportOf(type.typeName)));
    if (!isRemovable) return false;

    const steps = referencesTo(this.#file, declarator).map((node) =>
      this.#prepareTag(node, FLUENT, target),
    );
    if (!steps.every((step) => step !== undefined)) return false;
    for (const step of steps) step();
    this.#edits.push(replaceStatement(this.#file, statement, ""));
    this.#migrated.add(statement);
    return true;
  }

  /** Declares one component at the top of the file, so its identity lasts across renders. */
  #migrateValues(values: readonly ProviderUse[]): void {
    const [first] = values;
    const [target] = this.#replacements(first);
    if (!first?.exportName || !target) return;
    // A component that is only compared came from another file, and a new one would not equal it.
    if (values.every(({ node }) => isCompared(node))) return;
    if (values.some(({ node }) => isInspected(node) || hasForeignTag(node))) return;

    const { node: specifier, provider } = first.from;
    // Without an adapter, other providers' props would reach <Icon> as they are.
    const isTagged = values.some(({ node }) => tagOf(node)?.attributes.some(isNamedProp));
    if (provider.package !== FLUENT && isTagged) return;

    const { code, semicolon } = this.#file;
    const define = (name: string, prefix = ""): void => {
      const component = this.#components.component(provider.package, target);
      const pure = specifier.type === "ExportSpecifier" ? "/* @__PURE__ */ " : "";
      this.#definitions.push(`${prefix}const ${name} = ${pure}${component}${semicolon}`);
    };
    const freshName = (): string =>
      this.#names.fresh(
        /^[A-Z]\w*$/.test(first.exportName ?? "") ? `${first.exportName}` : "Glyph",
      );

    if (specifier.type === "ExportSpecifier") {
      const exported = code.getText(specifier.exported);
      const name = /^[A-Z]\w*$/.test(exported) ? this.#names.fresh(exported) : freshName();
      define(name, name === exported ? "export " : "");
      if (name !== exported)
        this.#definitions.push(`export { ${name} as ${exported} }${semicolon}`);
    } else if (specifier.type === "ImportNamespaceSpecifier") {
      const name = freshName();
      define(name);
      for (const { node } of values) this.#rename(node, name);
    } else if ("local" in specifier) {
      // The component takes over the import's name, which it can only do once the import is gone.
      const isLast = (use: ProviderUse): boolean =>
        values.includes(use) || this.#isMigrated(use.node);
      if (!this.#request.uses.get(first.from)?.every(isLast)) return;
      define(specifier.local.name);
    }
    for (const { node } of values) this.#migrated.add(node);
  }
}

function isNamedProp({ type }: Node): boolean {
  return type === "JSXAttribute";
}

function hasForeignTag(node: Node): boolean {
  const tag = tagOf(node);
  return tag !== undefined && hasForeignProp(tag);
}

/** Works out how to move every use that has a replacement to `<Icon>`, if any can be moved. */
export function planMigration(request: MigrationRequest): Migration | undefined {
  return new Planner(request).plan();
}
