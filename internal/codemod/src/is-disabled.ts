import type { TSESTree } from "@typescript-eslint/utils";
import type { SourceText } from "./source-text.js";

// Oxlint runs ESLint's plugins, and has its own spelling of the directives.
const DIRECTIVE = /^\s*(?:es|ox)lint-(disable(?:-line|-next-line)?|enable)(\s.*)?$/s;

/**
 * Whether a comment turns the rule off at `node`. ESLint drops such a report by itself, but the
 * fix of another report covers the whole file and must leave this import alone. With `byName`, a
 * comment that turns every rule off for the file says nothing about icons.
 */
export function isDisabled(
  code: SourceText,
  ruleId: string,
  node: TSESTree.Node,
  { byName = false } = {},
): boolean {
  const line = code.lineOf(node.range[0]);
  let isOff = false;
  for (const comment of code.comments) {
    const [, type, text = ""] = DIRECTIVE.exec(comment.value) ?? [];
    if (!type) continue;
    const [list = ""] = text.split(/\s-{2,}\s/);
    const rules = list.split(/[\s,"']+/).filter(Boolean);
    // An .eslintrc spells the plugin's name with its "@".
    if (
      rules.length > 0 &&
      !rules.some((rule) => rule.replace(/^@/, "") === ruleId.replace(/^@/, ""))
    )
      continue;
    if (byName && rules.length === 0 && type === "disable") continue;
    if (type === "disable-line" && code.lineOf(comment.range[0]) === line) return true;
    if (type === "disable-next-line" && code.lineOf(comment.range[1]) + 1 === line) return true;
    // Only Oxlint takes these from a line comment.
    const isHeard = comment.type === "Block" || comment.value.trimStart().startsWith("ox");
    const isSwitch = isHeard && (type === "disable" || type === "enable");
    if (isSwitch && comment.range[0] < node.range[0]) isOff = type === "disable";
  }
  return isOff;
}
