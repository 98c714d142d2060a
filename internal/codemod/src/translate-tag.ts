import type { TSESTree } from "@typescript-eslint/utils";
import { glyphOf } from "@icon-contract/providers/descriptors";
import type { Glyph } from "@icon-contract/providers/provider";
import { findDeclaration } from "@icon-contract/syntax/find-declaration";
import { keyName } from "@icon-contract/syntax/member-name";
import { possibleValues } from "@icon-contract/syntax/possible-values";
import type { ProviderUse } from "./provider-uses.js";
import type { TagEditor } from "./tag-editor.js";
import type { Picture } from "./target.js";

// <Icon> would take these for its own.
const OWN_PROPS = ["baseline", "inheritPaint", "mirror", "name", "tone"];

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

function isAlwaysGiven(node: TSESTree.Node): boolean {
  if (node.type === "Identifier") return findDeclaration(node)?.parent.type === "AssignmentPattern";
  return /^(Literal|TemplateLiteral|(Binary|Unary)Expression)$/.test(node.type);
}

/** The provider's default size holds where the tag gives none, and `1em` sits on the baseline. */
function translateSize(tag: TagEditor, glyph: Glyph, keepsBaseline: boolean): void {
  const size = tag.value("size");
  if (size || (tag.has("width") && tag.has("height"))) tag.added.size = undefined;
  if (size && typeof glyph.size === "number" && !possibleValues(size).every(isAlwaysGiven)) {
    tag.append("size", `?? ${glyph.size}`);
  }
  const height = tag.value("height") ?? size;
  const isPlain = (node: TSESTree.Node): boolean =>
    node.type === "Literal" && /^(?!1em$)[\d.]+(px|r?em|%)?$/.test(String(node.value));
  const mayBeOneEm = height ? !possibleValues(height).every(isPlain) : glyph.size === undefined;
  if (mayBeOneEm && keepsBaseline) tag.added.baseline = true;
}

/** Works out what `<Icon>` needs in the place of a tag's props. The editor holds the outcome. */
export function translateTag(tag: TagEditor, picture: Picture, keepsBaseline: boolean): void {
  const { glyph } = picture;
  const { provider } = glyph;
  if (!provider.wrapper) tag.refuse("classes", "component", "sx");
  const hasOwnVariant = tag.has("variant");
  translateDrawingProp(tag, picture);
  provider.translate(tag, glyph);
  if (hasOwnVariant) tag.refuse("variant");
  tag.refuse(...OWN_PROPS);
  if (tag.isWrapped)
    Object.assign(tag.added, { size: undefined, inheritViewBox: true, baseline: true });
  else translateSize(tag, glyph, keepsBaseline);
}
