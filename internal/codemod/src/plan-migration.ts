import type { TSESTree } from "@typescript-eslint/utils";
import { descriptorOf, entryOf, glyphOf } from "@icon-contract/providers/descriptors";
import type { Glyph } from "@icon-contract/providers/provider";
import type { ProviderImport } from "@icon-contract/syntax/provider-imports";
import { FileChanges } from "./file-changes.js";
import { migrateLookUps } from "./lookups/migrate-look-ups.js";
import { migrateConstant, migratePair } from "./migrate-pair.js";
import { planCreateElement, planTag } from "./migrate-tags.js";
import { migrateType } from "./migrate-types.js";
import { migrateValues } from "./migrate-values.js";
import type { Migration, MigrationRequest } from "./migration-request.js";
import { callTaking, exportOf, tagOf, type ProviderUse } from "./provider-uses.js";
import { pictureOfTag } from "./translate-tag.js";

/** Rewrites a use where it stands, or notes why it stays. Gives true if it needs a component. */
function migrateInPlace(changes: FileChanges, use: ProviderUse, glyph: Glyph): boolean {
  const { node, from } = use;
  const tag = tagOf(node);
  if (!tag && !callTaking(node)) return true;
  const picture = tag ? pictureOfTag(tag, use, glyph) : { glyph };
  const choice =
    typeof picture === "string"
      ? changes.leave(node, picture)
      : changes.choose(node, picture, from);
  if (!choice || typeof picture === "string") return !tag;

  const plan = (tag ? planTag : planCreateElement)(changes, node, { picture, choice });
  if (plan.apply) plan.apply();
  else if (plan.reason) changes.leave(node, plan.reason);
  else return true;
  return false;
}

/** The uses of each export of each import. A namespace has several. */
function byExport(uses: Iterable<ProviderUse>): ProviderUse[][] {
  const groups = new Map<ProviderImport, Map<string | undefined, ProviderUse[]>>();
  for (const use of uses) {
    const exports = groups.get(use.from) ?? new Map<string | undefined, ProviderUse[]>();
    const group = exports.get(use.exportName) ?? [];
    group.push(use);
    groups.set(use.from, exports.set(use.exportName, group));
  }
  return [...groups.values()].flatMap((exports) => [...exports.values()]);
}

/** Works out how to move every use that has a replacement to the icons package. */
export function planMigration(request: MigrationRequest): Migration {
  const changes = new FileChanges(request);
  const everyUse = new Map([...request.uses.values()].flat().map((use) => [use.node, use]));
  const wanted = [...everyUse.values()].filter(({ from }) => request.isWanted(from));
  const glyphOfUse = (use: Pick<ProviderUse, "from" | "exportName">): Glyph | undefined =>
    use.from.isType ? undefined : glyphOf(use.from.provider, use.exportName);
  const pairs = new Set<TSESTree.CallExpression>();
  const values: ProviderUse[] = [];

  for (const use of wanted) {
    const glyph = glyphOfUse(use);
    if (!glyph) continue;
    const call = callTaking(use.node);
    const { provider } = glyph;
    if (call && provider.bundler && exportOf(call.callee, provider) === provider.bundler.exportName)
      pairs.add(call);
    else if (migrateInPlace(changes, use, glyph)) values.push(use);
  }
  for (const call of pairs) {
    migratePair(
      changes,
      call,
      call.arguments.map((node) => everyUse.get(node)),
    );
  }
  for (const uses of byExport(values)) {
    const glyph = uses[0] && glyphOfUse(uses[0]);
    if (glyph) migrateValues(changes, uses, glyph);
  }
  migrateLookUps(changes, wanted);

  const rest = wanted.filter(({ node }) => !changes.isMigrated(node));
  for (const uses of request.purpose === "suggest" ? [] : byExport(rest)) {
    const provider = uses[0] && descriptorOf(uses[0].from.provider.package);
    if (provider && entryOf(provider.types, uses[0]?.exportName))
      migrateType(changes, provider, uses);
    else if (provider?.bundler) migrateConstant(changes, provider.bundler, uses);
  }

  return changes.finish((from) => {
    if (!request.isWanted(from)) return false;
    if (request.purpose === "adopt") return descriptorOf(from.provider.package) !== undefined;
    const glyph = glyphOfUse({ from, exportName: from.exportName });
    return glyph !== undefined && typeof request.choose({ glyph }, from) === "object";
  });
}
