import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

interface Directive {
  type: string;
  node: TSESTree.Comment;
  value: string;
}

// ESLint has had the method since 9.7; typescript-eslint's types lack it.
type Code = Readonly<TSESLint.SourceCode> & {
  getDisableDirectives?: () => { directives: Directive[] };
};

/**
 * Whether a comment turns the rule off at `node`. ESLint drops such a report by itself, but the
 * fix of another report covers the whole file and must leave this import alone.
 */
export function isDisabled(code: Code, ruleId: string, node: TSESTree.Node): boolean {
  const { line } = node.loc.start;
  let isOff = false;
  for (const { type, node: comment, value } of code.getDisableDirectives?.().directives ?? []) {
    const rules = value.split(/[\s,"']+/).filter(Boolean);
    if (rules.length > 0 && !rules.includes(ruleId)) continue;
    if (type === "disable-line" && comment.loc.start.line === line) return true;
    if (type === "disable-next-line" && comment.loc.end.line + 1 === line) return true;
    const isSwitch = type === "disable" || type === "enable";
    if (isSwitch && comment.range[0] < node.range[0]) isOff = type === "disable";
  }
  return isOff;
}
