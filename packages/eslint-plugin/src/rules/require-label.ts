import type { TSESTree } from "@typescript-eslint/utils";
import { originOf } from "@icon-contract/syntax/import-origin";
import { dottedName, keyName } from "@icon-contract/syntax/member-name";
import { componentOf, contractExportOf, isNullish } from "@icon-contract/syntax/name-uses";
import { possibleValues } from "@icon-contract/syntax/possible-values";
import { IMPORTING_NODES } from "@icon-contract/syntax/provider-imports";
import { createRule } from "./create-rule.js";
import { iconsPackagesOf, missingContractListener } from "./project-contract.js";

type Node = TSESTree.Node;
type Element = TSESTree.JSXElement;
type Content = "nothing" | "icon" | "maybe-text";

const LABELS = ["aria-label", "aria-labelledby", "title"];
// Props through which design systems commonly give a button its text.
const TEXT_PROPS = ["ariaLabel", "accessibilityLabel", "content", "label", "text", "tooltip"];

function attributeOf(element: Element, name: string): TSESTree.JSXAttribute | undefined {
  return element.openingElement.attributes
    .filter((attribute) => attribute.type === "JSXAttribute")
    .findLast((attribute) => keyName(attribute.name) === name);
}

function mayBe(element: Element, name: string, ...texts: string[]): boolean {
  const attribute = attributeOf(element, name);
  if (!attribute?.value) return attribute !== undefined && texts.includes("true");
  return possibleValues(attribute.value).some(
    (value) => value.type === "Literal" && texts.includes(String(value.value)),
  );
}

function isAlwaysHidden(element: Element): boolean {
  const attribute = attributeOf(element, "aria-hidden");
  if (!attribute?.value) return attribute !== undefined;
  return possibleValues(attribute.value).every(
    (value) => value.type === "Literal" && String(value.value) === "true",
  );
}

function isBlank(node: Node): boolean {
  if (node.type === "JSXEmptyExpression" || isNullish(node)) return true;
  if (node.type === "TemplateLiteral" && node.expressions.length === 0) {
    return node.quasis.every(({ value }) => value.raw.trim() === "");
  }
  if (node.type !== "JSXText" && node.type !== "Literal") return false;
  return typeof node.value === "boolean" || String(node.value).trim() === "";
}

function mayHaveText(element: Element, props: readonly string[]): boolean {
  const hasSpread = element.openingElement.attributes.some((a) => a.type === "JSXSpreadAttribute");
  return (
    hasSpread ||
    props.some((name) => {
      const value = attributeOf(element, name)?.value;
      return value && !possibleValues(value).every(isBlank);
    })
  );
}

/** A `<label>` names the control inside it, and so do Fluent's and MUI's tooltips. */
function isLabelledByParent({ parent }: Element): boolean {
  if (parent.type !== "JSXElement") return false;
  const tag = dottedName(parent.openingElement.name) ?? "";
  if (tag === "label" || mayBe(parent, "relationship", "label")) return true;
  // Radix's and shadcn's `asChild` hands the parent's props on to the child.
  if (mayBe(parent, "asChild", "true") && mayHaveText(parent, LABELS)) return true;
  // A trigger renders no element, and hands the tooltip's label on to its child.
  if (tag.endsWith("Trigger")) return mayHaveText(parent, LABELS) || isLabelledByParent(parent);
  if (mayBe(parent, "asChild", "true")) return isLabelledByParent(parent);
  return tag.endsWith("Tooltip") && mayHaveText(parent, ["title"]);
}

export const requireLabel = createRule<{ components: string[] }, "unlabelled" | "noContract">({
  name: "require-label",
  meta: {
    type: "problem",
    docs: { description: "Require a label on a button or link whose only content is an icon" },
    schema: [
      {
        type: "object",
        properties: {
          components: {
            description: "Components that render a button or a link.",
            type: "array",
            items: { type: "string", minLength: 1 },
          },
        },
        additionalProperties: false,
      },
    ],
    messages: {
      unlabelled:
        "This <{{tag}}> holds only an unlabelled icon, so a screen reader cannot name it. Give it an aria-label, or text.",
      noContract: "{{problem}}",
    },
  },
  create(context, { components = [] }) {
    const packages = iconsPackagesOf(context);
    const isIcon = (node: Node | undefined): boolean =>
      packages.some((name) => node && contractExportOf(node, name) === "Icon");

    function contentOf(nodes: readonly Node[], ancestors: readonly Node[]): Content {
      const contents = nodes.flatMap(possibleValues).map((node): Content => {
        if (isBlank(node)) return "nothing";
        // A constant can hold an element that holds the constant.
        if (ancestors.includes(node)) return "maybe-text";
        const path = [...ancestors, node];
        if (node.type === "JSXFragment") return contentOf(node.children, path);
        if (node.type !== "JSXElement") return "maybe-text";

        const { name } = node.openingElement;
        const isHidden = isAlwaysHidden(node);
        const drawn = [name, componentOf(node.openingElement)];
        if (drawn.some(isIcon)) {
          return !isHidden && mayHaveText(node, LABELS) ? "maybe-text" : "icon";
        }
        const isWrapper =
          /^[a-z][a-z0-9]*$/.test(dottedName(name) ?? "") ||
          originOf(name)?.exportName === "Fragment";
        const textProps = [...LABELS, "alt", "children", "dangerouslySetInnerHTML"];
        if (isWrapper && isHidden) {
          return contentOf(node.children, path) === "icon" ? "icon" : "nothing";
        }
        if (!isWrapper || mayHaveText(node, textProps)) return "maybe-text";
        return contentOf(node.children, path);
      });
      if (contents.includes("maybe-text")) return "maybe-text";
      return contents.includes("icon") ? "icon" : "nothing";
    }

    function isListed(name: Node): boolean {
      if (components.length === 0) return false;
      const spellings = [dottedName(name), originOf(name)?.exportName];
      return components.some((component) => spellings.includes(component));
    }

    return {
      [IMPORTING_NODES.join()]: missingContractListener(context, packages, (node, problem) =>
        context.report({ node, messageId: "noContract", data: { problem } }),
      ),
      JSXElement(element): void {
        const node = element.openingElement;
        const tag = dottedName(node.name) ?? "";
        const isComponent = isListed(node.name);
        const isNative = tag === "button" || (tag === "a" && attributeOf(element, "href"));
        const hasRole = /^[a-z]+$/.test(tag) && mayBe(element, "role", "button", "link");
        if (!isComponent && !isNative && !hasRole) return;

        if (mayHaveText(element, isComponent ? [...LABELS, ...TEXT_PROPS] : LABELS)) return;
        if (mayBe(element, "aria-hidden", "true") || isLabelledByParent(element)) return;

        // Design systems take the icon as a prop: `icon`, `startIcon`, `iconBefore`.
        const slots = node.attributes.flatMap((attribute) => {
          if (attribute.type !== "JSXAttribute" || !attribute.value) return [];
          const name = keyName(attribute.name) ?? "";
          const holdsElement = possibleValues(attribute.value).some((v) => v.type === "JSXElement");
          const isSlot = isComponent && holdsElement && /icon/i.test(name);
          return isSlot || name === "children" ? [attribute.value] : [];
        });
        if (contentOf([...element.children, ...slots], [element]) === "icon") {
          context.report({ node, messageId: "unlabelled", data: { tag } });
        }
      },
    };
  },
});
