import type { TSESTree } from "@typescript-eslint/utils";
import { glyphOf } from "@icon-contract/providers/descriptors";
import { replace } from "./edits.js";
import { FIRST_RUNTIME, type FileChanges } from "./file-changes.js";
import { planTag, type Shown, type TagPlan } from "./migrate-tags.js";
import { componentFor } from "./migrate-values.js";
import { fluentExportOf, isInspected, type ProviderUse } from "./provider-uses.js";
import { referencesTo } from "./source-file.js";
import { commentsIn, replaceStatement } from "./statement-edits.js";

type Call = TSESTree.CallExpression;

/** The statement `const Add = bundleIcon(…)`, if nothing else goes with it. */
function removableStatement({ parent: declarator }: Call): TSESTree.Node | undefined {
  if (declarator.type !== "VariableDeclarator" || declarator.id.type !== "Identifier")
    return undefined;
  const statement = declarator.parent;
  const type = declarator.id.typeAnnotation?.typeAnnotation;
  const isRemovable =
    statement.declarations.length === 1 &&
    (statement.parent.type === "Program" || statement.parent.type === "BlockStatement") &&
    // Another type may be the last use of its import.
    (!type || (type.type === "TSTypeReference" && fluentExportOf(type.typeName)));
  return isRemovable ? statement : undefined;
}

function planReferences(changes: FileChanges, { parent }: Call, shown: Shown): TagPlan[] {
  if (parent.type !== "VariableDeclarator" || parent.id.type !== "Identifier") return [];
  return referencesTo(changes.file, parent.id).map((node) =>
    isInspected(node)
      ? { reason: "Code reads or sets a member of the pair." }
      : planTag(changes, node, shown),
  );
}

/** Rewrites `bundleIcon(active, resting)`, whose two arguments are `halves`. */
export function migratePair(
  changes: FileChanges,
  call: Call,
  halves: readonly (ProviderUse | undefined)[],
): void {
  const { file, request } = changes;
  const leave = (reason: string | undefined): void =>
    [call.callee, ...call.arguments].forEach((node) => changes.leave(node, reason));
  const [active, glyph] = halves.map((use) =>
    use && request.isWanted(use.from) ? glyphOf(use.from.provider, use.exportName) : undefined,
  );
  const resting = halves[1];
  if (!active || !glyph || !resting || halves.length !== 2) {
    return leave("It is bundled with something that cannot be rewritten.");
  }
  if (active.size !== glyph.size && request.purpose !== "suggest") {
    return leave("The halves of its pair differ in size.");
  }
  const picture = { glyph, active };
  const [choice] = call.arguments.map((node) => changes.choose(node, picture, resting.from));
  if (!choice) return;
  const styled = request.surveys().find(({ pairObstacle }) => pairObstacle)?.pairObstacle;
  if (styled && request.purpose !== "suggest") return leave(styled);

  const shown = { picture, choice, isBundled: true };
  const plans = planReferences(changes, call, shown);
  const statement = removableStatement(call);
  if (statement && plans.every(({ apply }) => apply)) {
    for (const { apply } of plans) apply?.();
    changes.edits.push(replaceStatement(file, statement, ""));
    return changes.markMigrated(statement);
  }

  const reason = plans.map((plan) => (plan.apply ? undefined : plan.reason)).find(Boolean);
  if (reason ?? request.isFirstRuntime) return leave(reason ?? FIRST_RUNTIME);
  // Comments stay inside the call: before it, a line break would cut a `return` short.
  const comments = commentsIn(file, call.range);
  changes.edits.push(
    replace(
      call,
      componentFor(changes, shown).replace("(", () => `(${comments}`),
    ),
  );
  changes.markMigrated(call, shown);
}
