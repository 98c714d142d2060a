import type { TSESLint } from "@typescript-eslint/utils";
import { TOO_DEEP } from "@icon-contract/syntax/parse-source";

// Not typescript-eslint's own creator: its package needs ESLint and TypeScript installed, and
// icon-audit has to install without them.

export interface RuleSource<Options, MessageId extends string> {
  name: string;
  meta: TSESLint.RuleMetaData<MessageId, unknown, [Options?]>;
  create(
    context: TSESLint.RuleContext<MessageId, [Options?]>,
    options: Partial<Options>,
  ): TSESLint.RuleListener;
}

/** An error in a listener would end the whole run, so a stack that overflows is reported instead. */
function guarded(listeners: TSESLint.RuleListener, onTooDeep: () => void): TSESLint.RuleListener {
  let hasOverflowed = false;
  const entries = Object.entries(listeners).map(([selector, listener]) => [
    selector,
    (node: never): void => {
      try {
        listener?.(node);
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
        if (!hasOverflowed) onTooDeep();
        hasOverflowed = true;
      }
    },
  ]);
  return Object.fromEntries(entries);
}

export function createRule<Options, MessageId extends string>({
  name,
  meta,
  create,
}: RuleSource<Options, MessageId>): Omit<RuleSource<Options, MessageId | "tooDeep">, "name"> {
  // The pages ship in the package, one folder up from the bundle.
  const url = new URL(`../docs/rules/${name}.md`, import.meta.url).href;
  return {
    meta: {
      ...meta,
      docs: meta.docs && { ...meta.docs, url },
      messages: { ...meta.messages, tooDeep: `${TOO_DEEP}, so this file is not fully checked.` },
    },
    create: (context) =>
      guarded(create(context, context.options[0] ?? {}), () =>
        context.report({ loc: { line: 1, column: 0 }, messageId: "tooDeep" }),
      ),
  };
}
