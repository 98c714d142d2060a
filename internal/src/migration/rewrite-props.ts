import type { TSESTree } from "@typescript-eslint/utils";
import { FLUENT } from "../fluent-export.js";
import { keyName } from "../syntax/member-name.js";
import { unwrap } from "../syntax/unwrap.js";
import { insertAt, replace, type Edit } from "./edits.js";
import type { SourceFile } from "./source-file.js";
import type { Target } from "./target.js";

type Attribute = TSESTree.JSXAttribute;

interface Dialect {
  /** Props that `<Icon>` knows by another name. */
  renamed: ReadonlyMap<string, string>;
  /** Props that `<Icon>` must not get. Only a literal can be dropped without a trace. */
  dropped: ReadonlySet<string>;
}

function dialect(renamed: Record<string, string>, dropped: string): Dialect {
  return { renamed: new Map(Object.entries(renamed)), dropped: new Set(dropped.split(" ")) };
}

const DIALECTS = new Map([
  [
    FLUENT,
    // Fluent's title is no tooltip. It overwrites or ignores the dropped props, and <Icon> would
    // obey them.
    dialect(
      { primaryFill: "fill", title: "aria-label" },
      "children fill filled height idPrefix size tone variant viewBox width xmlns",
    ),
  ],
  ["lucide-react", dialect({ stroke: "color" }, "absoluteStrokeWidth fill viewBox")],
  ["@tabler/icons-react", dialect({ stroke: "strokeWidth" }, "fill viewBox")],
  [
    "@mui/icons-material",
    dialect({ htmlColor: "color", titleAccess: "title" }, "color fontSize inheritViewBox viewBox"),
  ],
]);
const PLAIN = dialect({}, "viewBox");

// <Icon> has nowhere to put these.
const FOREIGN_PROPS = new Set(["classes", "component", "name", "sx"]);

const MUI_PROPS = new Map([
  ["fontSize inherit", 'size="1em"'],
  ["fontSize small", "size={20}"],
  ["fontSize large", "size={35}"],
  ["color action", 'tone="subtle"'],
  ["color disabled", 'tone="subtle"'],
  ["color error", 'tone="danger"'],
  ["color info", 'tone="info"'],
  ["color success", 'tone="success"'],
  ["color warning", 'tone="warning"'],
]);

/** The attribute's value where it is a literal. A bare attribute is `true`. */
function literalOf({ value }: Attribute): { value: unknown } | undefined {
  if (!value) return { value: true };
  const node = unwrap(value);
  const isOnlyLiteral = node === value || node.parent === value;
  return node.type === "Literal" && isOnlyLiteral ? node : undefined;
}

/** Whether a tag has a prop that neither `<Icon>` nor an adapter can carry. */
export function hasForeignProp({ attributes }: TSESTree.JSXOpeningElement): boolean {
  return attributes.some((attribute) => {
    if (attribute.type !== "JSXAttribute") return false;
    const name = keyName(attribute.name) ?? "";
    return FOREIGN_PROPS.has(name) || (name === "idPrefix" && !literalOf(attribute));
  });
}

function remove({ code }: SourceFile, attribute: Attribute): Edit {
  const before = code.getTokenBefore(attribute, { includeComments: true });
  const start = !before || before.type === "Line" ? attribute.range[0] : before.range[1];
  return { range: [start, attribute.range[1]], text: "" };
}

function conditionalVariant(
  { quote }: SourceFile,
  { name, value }: Attribute,
  { variant, whenFilled }: Target,
): Edit[] | undefined {
  if (value?.type !== "JSXExpressionContainer") return undefined;
  const { type, range } = value.expression;
  const isTight = /^(Identifier|(Binary|Call|Chain|Logical|Member|Unary)Expression)$/.test(type);
  const branches = ` ? ${quote}${whenFilled}${quote} : ${quote}${variant}${quote}`;
  return [
    replace(name, "variant"),
    insertAt(range[0], isTight ? "" : "("),
    insertAt(range[1], (isTight ? "" : ")") + branches),
  ];
}

/**
 * Turns a tag's props into those of `<Icon>`. Gives the edits and the props still to be added, or
 * nothing where only run time could do it.
 */
export function rewriteProps(
  file: SourceFile,
  tag: TSESTree.JSXOpeningElement,
  provider: string,
  wanted: Target,
): { edits: Edit[]; target: Target } | undefined {
  const hasChildren = tag.parent.children.some(
    (c) => c.type !== "JSXText" || !/^\s*\n\s*$/.test(c.value),
  );
  if (hasChildren || hasForeignProp(tag)) return undefined;

  const { renamed, dropped } = DIALECTS.get(provider) ?? PLAIN;
  const target = { ...wanted };
  const edits: Edit[] = [];
  const written = new Set<string>();

  for (const attribute of tag.attributes) {
    if (attribute.type !== "JSXAttribute") return undefined;
    const name = keyName(attribute.name) ?? file.code.getText(attribute.name);
    const literal = literalOf(attribute);
    const muiProp =
      provider === "@mui/icons-material" && MUI_PROPS.get(`${name} ${String(literal?.value)}`);

    if (name === "filled" && wanted.whenFilled && !literal) {
      const conditional = conditionalVariant(file, attribute, wanted);
      if (!conditional) return undefined;
      edits.push(...conditional);
      target.variant = "regular";
    } else if (muiProp) {
      edits.push(replace(attribute, muiProp));
      if (name === "fontSize") target.size = undefined;
    } else if (dropped.has(name)) {
      if (!literal || file.code.getCommentsInside(attribute).length > 0) return undefined;
      if (name === "filled" && literal.value) target.variant = wanted.whenFilled ?? wanted.variant;
      edits.push(remove(file, attribute));
    } else {
      const newName = renamed.get(name) ?? name;
      if (written.has(newName)) return undefined;
      written.add(newName);
      if (newName !== name) edits.push(replace(attribute.name, newName));
      if (newName === "size") target.size = undefined;
    }
  }
  return { edits, target };
}
