import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

// ESLint lists a file's directives itself only from 9.7 on.
const DIRECTIVE = /^\s*eslint-(disable(?:-line|-next-line)?|enable)(\s.*)?$/s;

/**
 * Whether a comment turns the rule off at `node`. ESLint drops such a report by itself, but the
 * fix of another report covers the whole file and must leave this import alone.
 */
export function isDisabled(
  code: Readonly<TSESLint.SourceCode>,
  ruleId: string,
  node: TSESTree.Node,
): boolean {
  const { line } = node.loc.start;
  let isOff = false;
  for (const comment of code.getAllComments()) {
    const [, type, text = ""] = DIRECTIVE.exec(comment.value) ?? [];
    const [list = ""] = text.split(/\s-{2,}\s/);
    const rules = list.split(/[\s,"']+/).filter(Boolean);
    if (rules.length > 0 && !rules.includes(ruleId)) continue;
    if (type === "disable-line" && comment.loc.start.line === line) return true;
    if (type === "disable-next-line" && comment.loc.end.line + 1 === line) return true;
    const isSwitch = comment.type === "Block" && (type === "disable" || type === "enable");
    if (isSwitch && comment.range[0] < node.range[0]) isOff = type === "disable";
  }
  return isOff;
}
