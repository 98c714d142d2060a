import { FLUENT } from "../fluent-export.js";
import type { NewNames } from "./new-names.js";
import type { SourceFile } from "./source-file.js";
import { attributesOf, propertiesOf, type Target } from "./target.js";

const ADAPTER = "withFluentProps";

/**
 * Writes components for the places where a tag will not do. Code that is handed an icon may give it
 * `primaryFill`, `filled` or a ref, and may have typed it as `FluentIcon`, so Fluent's glyphs go
 * through an adapter with the same props and the same type.
 */
export class IconComponents {
  readonly #file: SourceFile;
  readonly #names: NewNames;
  #adapterName: string | undefined;
  /** The adapter's source, once a component needs one that the file does not have. */
  adapter: string | undefined;

  constructor(file: SourceFile, names: NewNames) {
    this.#file = file;
    this.#names = names;
  }

  /** An expression whose value is a component that draws the target. */
  component(provider: string, target: Target): string {
    if (provider === FLUENT) {
      const parameters = target.whenFilled ? "props, filled" : "props";
      return `${this.#adapter()}((${parameters}) => ${this.#element(target, false)})`;
    }
    const types = this.#file.isTypeScript ? `<SVGSVGElement, ${this.#ownProps()}>` : "";
    const forwardRef = this.#names.fromReact("forwardRef");
    return `${forwardRef}${types}((props, ref) => ${this.#element(target, true)})`;
  }

  /** With `forwardsProps`, the caller's size wins over the provider's default. */
  #element(target: Target, forwardsProps: boolean): string {
    const { quote, tags } = this.#file;
    const icon = this.#names.fromIcons("Icon");
    const { whenFilled, variant } = target;
    const choice = `filled ? ${quote}${whenFilled}${quote} : ${quote}${variant}${quote}`;
    const fixed: Target = whenFilled ? { ...target, variant: "regular" } : target;

    // A file without tags may be one that cannot have any, or that has no JSX runtime in scope.
    if (tags.length > 0) {
      const own = attributesOf(fixed) + (whenFilled ? ` variant={${choice}}` : "");
      return `<${icon}${forwardsProps ? `${own} {...props} ref={ref}` : ` {...props}${own}`} />`;
    }
    const own = propertiesOf(fixed, quote) + (whenFilled ? `, variant: ${choice}` : "");
    const props = forwardsProps ? `${own}, ...props, ref` : `...props, ${own}`;
    return `${this.#names.fromReact("createElement")}(${icon}, { ${props} })`;
  }

  #ownProps(): string {
    const { quote } = this.#file;
    return `Omit<${this.#names.fromIcons("IconProps", { isType: true })}, ${quote}name${quote}>`;
  }

  #adapter(): string {
    if (this.#adapterName) return this.#adapterName;
    const { code, names } = this.#file;
    const isPresent =
      names.get(ADAPTER) === 1 &&
      code.ast.body.some(
        (node) =>
          node.type === "FunctionDeclaration" &&
          node.id.name === ADAPTER &&
          code.getText(node).includes("function FluentStyleIcon"),
      );
    this.#adapterName = isPresent ? ADAPTER : this.#names.fresh(ADAPTER);
    if (!isPresent) this.adapter = this.#adapterSource(this.#adapterName);
    return this.#adapterName;
  }

  #adapterSource(name: string): string {
    const { eol, indent, isTypeScript, quote, semicolon } = this.#file;
    const type = (exportName: string): string =>
      this.#names.fromReact(exportName, { isType: true });
    const props = isTypeScript ? this.#names.fresh("FluentStyleProps") : "";
    const ref = isTypeScript ? `${type("RefAttributes")}<SVGSVGElement>` : "";
    const comment =
      "/** Makes a component that takes Fluent's icon props, for code that passes icons around. */";
    const head = isTypeScript
      ? [
          `type ${props} = ${type("SVGAttributes")}<SVGElement> &`,
          `\t${ref} & { primaryFill?: string; filled?: boolean; title?: string }${semicolon}`,
          "",
          comment,
          `function ${name}(`,
          `\tdraw: (`,
          `\t\tprops: ${this.#ownProps()} & ${ref},`,
          `\t\tfilled?: boolean,`,
          `\t) => ${type("ReactElement")},`,
          `): ${type("FC")}<${props}> {`,
        ]
      : [comment, `function ${name}(draw) {`];
    const types = isTypeScript ? `<SVGSVGElement, ${props}>` : "";
    const label = `${quote}aria-label${quote}`;
    const ignored = "size: undefined, width: undefined, height: undefined, viewBox: undefined";
    return [
      ...head,
      `\treturn ${this.#names.fromReact("forwardRef")}${types}(function FluentStyleIcon(props, ref) {`,
      `\t\tconst { primaryFill, filled, title, ...rest } = props${semicolon}`,
      `\t\tconst own = { ...rest, ref, fill: primaryFill, ${label}: title || rest[${label}] }${semicolon}`,
      `\t\treturn draw({ ...own, ${ignored} }, filled)${semicolon}`,
      `\t})${semicolon}`,
      "}",
    ]
      .map((line) => line.replaceAll("\t", indent))
      .join(eol);
  }
}
