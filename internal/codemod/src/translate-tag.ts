import type { TSESTree } from "@typescript-eslint/utils";
import { glyphOf } from "@icon-contract/providers/descriptors";
import type { Glyph, PropRules } from "@icon-contract/providers/provider";
import { findDeclaration } from "@icon-contract/syntax/find-declaration";
import { keyName } from "@icon-contract/syntax/member-name";
import { possibleValues } from "@icon-contract/syntax/possible-values";
import type { ProviderUse } from "./provider-uses.js";
import type { TagEditor } from "./tag-editor.js";
import { alignmentFor, type Picture } from "./target.js";
import { translatePaint, type WidthClasses } from "./translate-paint.js";
import { translateProps, translateRoughly } from "./translate-props.js";

// <Icon> would take these for its own.
const OWN_PROPS = ["baseline", "inheritPaint", "mirror", "name", "opticalSize", "tone"];

/** What a tag shows, where a prop chooses the drawing, or why that cannot be known. */
export function pictureOfTag(
  { attributes }: TSESTree.JSXOpeningElement,
  { from, exportName }: ProviderUse,
  glyph: Glyph,
): Picture | string {
  const { drawingProp } = glyph.provider;
  const attribute = attributes
    .filter((it) => it.type === "JSXAttribute")
    .findLast(({ name }) => keyName(name) === drawingProp?.name);
  if (!drawingProp || !attribute) return { glyph };

  const { value } = attribute;
  const node = value?.type === "JSXExpressionContainer" ? value.expression : value;
  const branches =
    node?.type === "ConditionalExpression" ? [node.alternate, node.consequent] : [node];
  const values = branches.map((it) => {
    if (it?.type === "Identifier" && it.name === "undefined") return "regular";
    return it?.type === "Literal" ? String(it.value) : "";
  });
  if (values[0] === drawingProp.filled || values[1] === "regular") values.reverse();
  const [resting, active] = values.map((it) =>
    glyphOf(from.provider, exportName, { [drawingProp.name]: it }),
  );
  return resting && values.every((it) => drawingProp.values.includes(it))
    ? { glyph: resting, active }
    : `Only run time knows its ${drawingProp.name}, which chooses the drawing.`;
}

function translateDrawingProp(tag: TagEditor, { glyph, active }: Picture): void {
  const prop = glyph.provider.drawingProp;
  if (!prop || !tag.has(prop.name)) return;
  const resting = glyph.origin.props?.[prop.name] ?? "regular";
  if ([glyph, active].some((it) => it?.qualifier)) tag.needsTag ??= prop.name;
  if (!active) return tag.drop(prop.name);
  const { variant, whenActive = variant } = tag.choice;
  tag.mapLiterals(prop.name, (value = "regular") => (value === resting ? variant : whenActive));
  tag.rename(prop.name, "variant");
  tag.added.variant = undefined;
}

/** A bundled pair has a prop that chooses its half. */
function translateHalf(tag: TagEditor, prop: string): void {
  const { whenActive, variant } = tag.choice;
  const isActive = tag.literal(prop);
  if (!whenActive || whenActive === variant || !tag.has(prop)) return tag.drop(prop);
  if (isActive !== undefined) {
    if (isActive) tag.added.variant = whenActive === "regular" ? undefined : whenActive;
    return tag.drop(prop);
  }
  const resting = String(tag.added.variant ?? "regular");
  tag.append(prop, `? ${tag.quoted(whenActive)} : ${tag.quoted(resting)}`);
  tag.rename(prop, "variant");
  tag.added.variant = undefined;
}

function isAlwaysGiven(node: TSESTree.Node): boolean {
  if (node.type === "Identifier") return findDeclaration(node)?.parent.type === "AssignmentPattern";
  return /^(Literal|TemplateLiteral|(Binary|Unary)Expression)$/.test(node.type);
}

/** Whether the tag's own props or classes give it a width and a height, whatever `size` says. */
function isBoxed(tag: TagEditor): boolean {
  const classes = typeof tag.literal("className") === "string" ? tag.classes() : [];
  const sets = (prop: string, utility: RegExp): boolean =>
    tag.has(prop) || classes.some((name) => utility.test(name));
  return sets("width", /^(w|size)-/) && sets("height", /^(h|size)-/);
}

/** The provider's default size holds where the tag gives none, and `1em` sits on the baseline. */
function translateSize(tag: TagEditor, glyph: Glyph, keepsBaseline: boolean): void {
  const { added, choice } = tag;
  const size = tag.value("size");
  const fallback = added.size;
  if (size || (tag.has("width") && tag.has("height"))) added.size = undefined;
  if (size && fallback !== undefined && !possibleValues(size).every(isAlwaysGiven)) {
    tag.append(
      "size",
      `?? ${typeof fallback === "string" ? tag.quoted(fallback) : String(fallback)}`,
    );
  }
  if (added.opticalSize && isBoxed(tag)) {
    Object.assign(added, { size: added.opticalSize, opticalSize: undefined });
  }

  const align = alignmentFor(glyph, choice.canvas);
  if (align) {
    const isKept = !keepsBaseline || tag.setsStyle("verticalAlign");
    if (!isKept && !tag.addStyle("verticalAlign", tag.quoted(align))) tag.useComponent();
    return;
  }
  const height = tag.value("height") ?? size;
  const isPlain = (node: TSESTree.Node): boolean =>
    node.type === "Literal" && /^(?!1em$)[\d.]+(px|r?em|%)?$/.test(String(node.value));
  const mayBeOneEm = height ? !possibleValues(height).every(isPlain) : glyph.size === undefined;
  const isLevelled = mayBeOneEm && !choice.canvas?.baseline && !choice.canvas?.align;
  if (isLevelled && keepsBaseline) added.baseline = true;
}

/** The wrapper gives the `<svg>` its size, and the provider's viewBox unless it is told not to. */
function translateWrapped(tag: TagEditor, glyph: Glyph): void {
  const { canvas } = tag.choice;
  tag.wrap();
  Object.assign(tag.added, {
    size: undefined,
    inheritViewBox: canvas?.grid !== glyph.canvas.grid || undefined,
    baseline: !canvas?.baseline || undefined,
  });
}

export interface Translation {
  rules: PropRules;
  keepsBaseline: boolean;
  widthClasses: WidthClasses;
}

/** Works out what `<Icon>` needs in the place of a tag's props. The editor holds the outcome. */
export function translateTag(tag: TagEditor, picture: Picture, translation: Translation): void {
  const { glyph } = picture;
  const { bundler, wrapper } = glyph.provider;
  const { rules, keepsBaseline, widthClasses } = translation;
  if (!wrapper) tag.refuse("classes", "component", "sx");
  if (rules.variant !== "ignored") tag.refuse("variant");
  for (const name of OWN_PROPS) if (!rules[name]) tag.refuse(name);

  if (wrapper && !(tag.isRough && translateRoughly(tag, wrapper))) {
    translateProps(tag, rules, "fill");
    // The wrapper makes a child of it, and <Icon> takes no children.
    if (tag.has(wrapper.titleProp)) tag.useComponent();
    return translateWrapped(tag, glyph);
  }
  translateDrawingProp(tag, picture);
  if (!wrapper) {
    translateProps(tag, rules, glyph.stroke ? "stroke" : "fill");
    if (bundler) translateHalf(tag, bundler.prop);
    translatePaint(tag, glyph, widthClasses);
  }
  translateSize(tag, glyph, keepsBaseline);
}
