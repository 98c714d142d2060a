import type { TSESTree } from "@typescript-eslint/utils";
import { keyName } from "@icon-contract/syntax/member-name";
import { possibleValues } from "@icon-contract/syntax/possible-values";
import { unwrap } from "@icon-contract/syntax/unwrap";
import { insertAt, replace, type Edit } from "./edits.js";
import type { SourceFile } from "./source-file.js";
import { attributeOf, type Choice, type Props, type PropValue } from "./target.js";

type Attribute = TSESTree.JSXAttribute;
type Node = TSESTree.Node;

/** Expressions that need no parentheses before `?` and `:`. Those without a logical one suit `??`. */
const TIGHT = /^(Identifier|(Binary|Call|Chain|Logical|Member|Unary)Expression)$/;

export interface TagContext {
  file: SourceFile;
  choice: Choice;
  /** Whether the edit is a suggestion for another picture, which may trade likeness for plainness. */
  isRough: boolean;
  /** Whether `iconComponent` ignores the props that the provider does. */
  isFixed: boolean;
  /** Whether it takes all of the provider's props. */
  isEmulated: boolean;
  /** Whether `<Icon>` draws children as the provider did, draws them otherwise, or should not. */
  children: "same" | "other" | "ignored";
}

/** What a tag's props are changed through. Nothing is written until `edits` is asked. */
export class TagEditor {
  readonly choice: Choice;
  readonly isRough: boolean;
  readonly isEmulated: boolean;
  /** The props to add to the tag. */
  readonly added: Props;
  /** Why no rewrite keeps the look. */
  reason: string | undefined;
  /** Whether only `iconComponent` can translate the props, at run time. */
  needsComponent = false;
  /** Whether a prop was translated that `iconComponent` would not translate. */
  needsTag: string | undefined;
  isWrapped = false;

  readonly #context: TagContext;
  /** By their name after the edit. */
  readonly #attributes = new Map<string, Attribute>();
  readonly #nameEdits = new Map<Attribute, Edit>();
  readonly #valueEdits = new Map<Attribute, Edit[]>();
  /** The keys of `style` that were props. */
  readonly #movedKeys = new Set<string>();

  constructor(tag: TSESTree.JSXOpeningElement, props: Props, context: TagContext) {
    this.#context = context;
    this.choice = context.choice;
    this.isRough = context.isRough;
    this.isEmulated = context.isEmulated;
    this.added = { ...props };
    for (const attribute of tag.attributes) {
      if (attribute.type !== "JSXAttribute") this.useComponent();
      else this.#attributes.set(context.file.code.of(attribute.name), attribute);
    }
    const hasChildren =
      this.has("children") ||
      tag.parent.children.some((c) => c.type !== "JSXText" || !/^\s*\n\s*$/.test(c.value));
    if (hasChildren && context.children !== "same") {
      const isDropped = context.children === "ignored" && (context.isFixed || context.isEmulated);
      if (isDropped) this.useComponent();
      else this.leave("It has children, which <Icon> would not draw as they were.");
    }
  }

  has(name: string): boolean {
    return this.#attributes.has(name);
  }

  /** The prop's expression, or its string. */
  value(name: string): Node | undefined {
    const value = this.#attributes.get(name)?.value;
    return value?.type === "JSXExpressionContainer" ? value.expression : (value ?? undefined);
  }

  /** The prop's value where it is a literal. A bare attribute is `true`. */
  literal(name: string): unknown {
    const value = this.value(name);
    if (!value) return this.has(name) || undefined;
    return value.type === "Literal" ? value.value : undefined;
  }

  /** The class names that `className` spells out, in any branch or argument. */
  classes(): string[] {
    const value = this.value("className");
    const texts = (value ? possibleValues(value) : []).map((n) => this.#context.file.code.of(n));
    return texts.flatMap((text) => text.split(/[\s"'`]+/)).filter(Boolean);
  }

  /** The keys of `style`, or nothing where only run time knows them. */
  styleKeys(): string[] | undefined {
    const value = this.value("style");
    const keys = (value ? possibleValues(value) : []).flatMap((object) =>
      object.type === "ObjectExpression"
        ? object.properties.map((p) => ("key" in p ? keyName(p.key, p.computed) : undefined))
        : [undefined],
    );
    return keys.every((key) => key !== undefined) ? keys : undefined;
  }

  leave(reason: string): void {
    this.reason ??= reason;
  }

  useComponent(): void {
    this.needsComponent = true;
  }

  /** Makes the provider's wrapper the tag, with `<Icon>` as its `component`. */
  wrap(): void {
    this.isWrapped = true;
  }

  /** Leaves a tag that has any of these props. */
  refuse(...names: string[]): void {
    const name = names.find((it) => this.has(it));
    if (name) this.leave(`<Icon> has nothing that does what its ${name} prop does.`);
  }

  /** For a prop that only the provider's emulation can translate, at run time. */
  leaveToEmulation(name: string): void {
    if (this.isEmulated) this.useComponent();
    else this.refuse(name);
  }

  /** Removes props that have no effect. Only a literal can go without a trace. */
  drop(...names: string[]): void {
    const { code } = this.#context.file;
    for (const name of names) {
      const attribute = this.#attributes.get(name);
      if (!attribute) continue;
      if (this.literal(name) === undefined || code.commentsIn(attribute.range).length > 0) {
        if (this.#context.isFixed || this.isEmulated || name === "stroke") this.useComponent();
        else this.leave(`Its ${name} prop has no effect, and would have one on <Icon>. Remove it.`);
      }
      this.#remove(name);
    }
  }

  rename(name: string, newName: string): void {
    const attribute = this.#attributes.get(name);
    if (!attribute) return;
    // Which of the two wins depends on their values.
    if (this.has(newName)) this.useComponent();
    this.#attributes.delete(name);
    this.#attributes.set(newName, attribute);
    this.#nameEdits.set(attribute, replace(attribute.name, newName));
  }

  /** Puts another prop in the place of one with a literal value. */
  replace(name: string, newName: string, value: PropValue): void {
    const attribute = this.#attributes.get(name);
    if (!attribute) return;
    this.#overwrite(
      name,
      replace(attribute, attributeOf(newName, value, this.#context.file.attributeQuote)),
    );
    if (newName in this.added) this.added[newName] = undefined;
    if (name !== newName && !this.isEmulated) this.needsTag ??= name;
  }

  /** Rewrites each literal that a prop may be. Gives false, and does nothing, if one is no literal. */
  mapLiterals(name: string, map: (value: unknown) => string | number | undefined): boolean {
    const [attribute, value] = [this.#attributes.get(name), this.value(name)];
    if (!attribute || !value) return false;
    const branches = (node: Node): Node[] =>
      node.type === "ConditionalExpression"
        ? [node.consequent, node.alternate].flatMap(branches)
        : [node];
    const edits = branches(value).map((node) => {
      const { code, quote: usual } = this.#context.file;
      const isAbsent = code.of(node) === "undefined";
      const given = node.type === "Literal" ? node.value : undefined;
      const mapped = node.type === "Literal" || isAbsent ? map(given) : undefined;
      if (mapped === undefined) return undefined;
      const quote = isAbsent ? usual : (/^["']/.exec(code.of(node))?.[0] ?? "");
      return replace(node, quote + mapped + quote);
    });
    if (!edits.every((edit) => edit !== undefined)) return false;
    this.#valueEdits.set(attribute, edits);
    return true;
  }

  /** Adds `text`, which starts with the operator `?` or `??`, to a prop's expression. */
  append(name: string, text: string): void {
    const [attribute, value] = [this.#attributes.get(name), this.value(name)];
    if (!attribute || !value || attribute.value === value) return this.useComponent();
    const isTight =
      TIGHT.test(value.type) && !(text.startsWith("??") && value.type === "LogicalExpression");
    this.#valueEdits.set(attribute, [
      insertAt(value.range[0], isTight ? "" : "("),
      insertAt(value.range[1], `${isTight ? "" : ")"} ${text}`),
    ]);
  }

  /** A string as the file's code would spell it. */
  quoted(text: string): string {
    return this.#context.file.quote + text + this.#context.file.quote;
  }

  /** Makes a prop the first `key` of the tag's `style`, unless only run time knows that style. */
  moveToStyle(name: string, key: string): boolean {
    const [attribute, value] = [this.#attributes.get(name), this.value(name)];
    if (!attribute?.value || !value) return false;
    const { code } = this.#context.file;
    const isString = attribute.value === value;
    const isPlain = !isString || !/[\\&\n]/.test(code.of(value));
    if (!isPlain || unwrap(value) !== value) return false;
    if (this.has("style")) {
      // Its text moves, so nothing in it may need an edit or have an effect.
      const isInert = /^(Literal|Identifier|MemberExpression)$/.test(value.type);
      if (!isInert || code.commentsIn(attribute.range).length > 0) return false;
      const isAdded = this.addStyle(key, code.of(value));
      if (isAdded) this.#remove(name);
      if (isAdded) this.#movedKeys.add(key);
      return isAdded;
    }
    this.rename(name, "style");
    const [start, end] = attribute.value.range;
    this.#valueEdits.set(attribute, [
      { range: [start, isString ? start : start + 1], text: `{{ ${key}: ` },
      { range: [isString ? end : end - 1, end], text: " }}" },
    ]);
    this.#attributes.delete("style");
    this.#movedKeys.add(key);
    return true;
  }

  setsStyle(key: string): boolean {
    return this.#movedKeys.has(key) || (this.styleKeys()?.includes(key) ?? false);
  }

  /** Starts the tag's `style` with a key, unless only run time knows that style. */
  addStyle(key: string, expression: string): boolean {
    const [attribute, style] = [this.#attributes.get("style"), this.value("style")];
    if (!attribute) this.added.style = { code: `{ ${key}: ${expression} }` };
    else if (style?.type !== "ObjectExpression") return false;
    else if (!this.styleKeys()?.includes(key)) {
      // Where each property has a line of its own, so has the new one.
      const gap = /^\{(\r?\n[ \t]*)(?=[^\s}])/.exec(this.#context.file.code.of(style))?.[1] ?? " ";
      this.#valueEdits.set(attribute, [
        insertAt(style.range[0] + 1, `${gap}${key}: ${expression},`),
      ]);
    }
    return true;
  }

  edits(): Edit[] {
    return [...this.#nameEdits.values(), ...[...this.#valueEdits.values()].flat()];
  }

  #remove(name: string): void {
    const { code } = this.#context.file;
    const [start, end] = this.#attributes.get(name)?.range ?? [];
    if (start === undefined || end === undefined) return;
    const isBelowComment = code.commentBefore(start)?.type === "Line";
    this.#overwrite(name, {
      range: [isBelowComment ? start : code.skipSpaceBack(start), end],
      text: "",
    });
  }

  #overwrite(name: string, edit: Edit): void {
    const attribute = this.#attributes.get(name);
    if (!attribute) return;
    this.#attributes.delete(name);
    this.#valueEdits.delete(attribute);
    this.#nameEdits.set(attribute, edit);
  }
}
