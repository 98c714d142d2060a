import type { TSESLint } from "@typescript-eslint/utils";

// Not typescript-eslint's own creator: its package needs ESLint and TypeScript installed, and
// icon-audit has to install without them.

interface RuleSource<Options, MessageId extends string> {
  name: string;
  meta: TSESLint.RuleMetaData<MessageId, unknown, [Options?]>;
  create(
    context: TSESLint.RuleContext<MessageId, [Options?]>,
    options: Partial<Options>,
  ): TSESLint.RuleListener;
}

export function createRule<Options, MessageId extends string>({
  name,
  meta,
  create,
}: RuleSource<Options, MessageId>): Omit<RuleSource<Options, MessageId>, "name"> {
  // The pages ship in the package, one folder up from the bundle.
  const url = new URL(`../docs/rules/${name}.md`, import.meta.url).href;
  return {
    meta: { ...meta, docs: meta.docs && { ...meta.docs, url } },
    create: (context) => create(context, context.options[0] ?? {}),
  };
}
