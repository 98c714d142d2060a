import type { TSESTree } from "@typescript-eslint/utils";
import { entryOf, glyphOf } from "@icon-contract/providers/descriptors";
import type { Bundler, Provider } from "@icon-contract/providers/provider";
import { componentFor } from "./component-call.js";
import { replace } from "./edits.js";
import { FIRST_RUNTIME, NEEDS_EMULATION, type FileChanges } from "./file-changes.js";
import { planTag, type Shown, type TagPlan } from "./migrate-tags.js";
import { defineExport } from "./migrate-values.js";
import { factsIn } from "./migration-request.js";
import { placeOf } from "./obstacles.js";
import { exportOf, isInspected, type ProviderUse } from "./provider-uses.js";
import { referencesTo } from "./source-file.js";
import { commentsIn, replaceStatement } from "./statement-edits.js";

type Call = TSESTree.CallExpression;

/** The statement `const Add = bundleIcon(…)`, if nothing else goes with it. */
function removableStatement(
  { parent: declarator }: Call,
  provider: Provider,
): TSESTree.Node | undefined {
  if (declarator.type !== "VariableDeclarator" || declarator.id.type !== "Identifier")
    return undefined;
  const statement = declarator.parent;
  const type = declarator.id.typeAnnotation?.typeAnnotation;
  const isRemovable =
    statement.declarations.length === 1 &&
    (statement.parent.type === "Program" || statement.parent.type === "BlockStatement") &&
    // Another type may be the last use of its import.
    (!type || (type.type === "TSTypeReference" && exportOf(type.typeName, provider)));
  return isRemovable ? statement : undefined;
}

function referencesOf(changes: FileChanges, { parent }: Call): TSESTree.Node[] {
  if (parent.type !== "VariableDeclarator" || parent.id.type !== "Identifier") return [];
  return referencesTo(changes.file, parent.id);
}

function planReferences(changes: FileChanges, call: Call, shown: Shown): TagPlan[] {
  return referencesOf(changes, call).map((node) =>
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
  const { provider } = glyph;
  const statement = removableStatement(call, provider);
  const remove = (node: TSESTree.Node): void => {
    changes.edits.push(replaceStatement(file, node, ""));
    changes.markMigrated(node);
  };
  // A pair that nothing shows needs no name.
  const isUnused = statement && referencesOf(changes, call).length === 0;
  if (isUnused && request.purpose === "adopt") return remove(statement);

  const isUneven = active.size !== glyph.size && request.purpose !== "suggest";
  if (isUneven && request.contract.emulate === undefined) {
    return leave(`The halves of its pair differ in size. ${NEEDS_EMULATION}`);
  }
  const picture = { glyph, active };
  const [choice] = call.arguments.map((node) => changes.choose(node, picture, resting.from));
  if (!choice) return;
  const styled =
    request.purpose === "suggest"
      ? undefined
      : factsIn(request, "halves").find((fact) => fact.provider === provider);
  if (styled && request.contract.emulate === undefined) {
    return leave(
      `${placeOf(styled)} styles the halves of bundled pairs by ${provider.title}'s classes. ${NEEDS_EMULATION}`,
    );
  }

  // A library's colours reach variant="auto" on the provider's canvas. With neither that nor
  // emulation the pair still moves: it fills as before, and loses only the colour.
  const isPainted =
    request.purpose !== "suggest" &&
    !request.contract.canvas?.variantClasses &&
    request.contract.emulate !== undefined &&
    factsIn(request, "painter").some((fact) => fact.provider === provider);
  // Styles that switch between the halves need both, each an <svg> with its class. So do two sizes.
  const hasHalves = styled !== undefined || isPainted || isUneven;
  const shown = { picture, choice, isBundled: true, hasHalves };
  const plans = planReferences(changes, call, shown);
  if (statement && !hasHalves && plans.every(({ apply }) => apply)) {
    for (const { apply } of plans) apply?.();
    return remove(statement);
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
  changes.markMigrated(call, { ...shown, needsEmulation: true });
}

/** Gives the uses of a constant, which holds the class of one half, the same text. */
export function migrateConstant(
  changes: FileChanges,
  { constants }: Bundler,
  uses: readonly ProviderUse[],
): void {
  const [first] = uses;
  const text = entryOf(constants, first?.exportName);
  if (!first || !text || changes.request.contract.emulate === undefined) return;
  const { quote, semicolon } = changes.file;
  const value = quote + text + quote;
  const { node: specifier } = first.from;
  if (specifier.type === "ExportSpecifier") defineExport(changes, specifier, "const", value);
  else if (specifier.type === "ImportSpecifier") {
    changes.definitions.push(`const ${specifier.local.name} = ${value}${semicolon}`);
  } else for (const { node } of uses) changes.rename(node, value);
  for (const { node } of uses) changes.markMigrated(node);
}
