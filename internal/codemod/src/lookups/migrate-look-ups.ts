import { descriptorOf, entryOf } from "@icon-contract/providers/descriptors";
import type { Glyph, Provider } from "@icon-contract/providers/provider";
import type { ProviderImport } from "@icon-contract/syntax/provider-imports";
import type { FileChanges } from "../file-changes.js";
import { typeFor } from "../migrate-types.js";
import { defineExport } from "../migrate-values.js";
import type { ProviderUse } from "../provider-uses.js";
import { isTypeName } from "../source-file.js";
import {
  componentMaker,
  glyphsOf,
  obstacleToTable,
  type StoredSet,
  type TableName,
} from "./component-maker.js";
import { lookUpKind, setModuleOf, type LookUpKind } from "./look-up-kind.js";
import { migrateWeightType } from "./migrate-weight-type.js";

interface Subject {
  changes: FileChanges;
  provider: Provider;
  set: StoredSet;
  glyphs: ReadonlyMap<string, Glyph>;
}

const KEY_TYPES = { exportNames: "ExportName", listedNames: "ListedName", idNames: "IdName" };

function tableOf(kind: LookUpKind): TableName {
  return kind === "namespace" ? "exportNames" : kind === "icons" ? "listedNames" : "idNames";
}

function keyTypeOf({ changes, set }: Subject, kind: LookUpKind): string {
  return changes.names.from(set.entry, KEY_TYPES[tableOf(kind)], { isType: true });
}

/** The expression that stands in for the provider's. */
function valueOf(subject: Subject, kind: LookUpKind): string {
  const { changes, set, glyphs } = subject;
  const take = (name: string): string => changes.names.from(set.entry, name);
  const table = tableOf(kind);
  if (kind === "ids") {
    const keys = `/* @__PURE__ */ Object.keys(${take(table)})`;
    return changes.file.isTypeScript ? `${keys} as ${keyTypeOf(subject, kind)}[]` : keys;
  }
  if (kind === "imports") {
    const make = componentMaker(changes, set, table, glyphs);
    return `/* @__PURE__ */ ${take("importTable")}(${take(table)}, ${make}, ${changes.names.fromIcons("preload")})`;
  }
  const helper = take(kind === "dynamicIcon" ? "dynamicIcon" : "componentTable");
  return `/* @__PURE__ */ ${helper}(${take(table)}, ${componentMaker(changes, set, table, glyphs)})`;
}

/** The type of a table that only types mention, which then costs nothing at run time. */
function tableTypeOf(subject: Subject, kind: LookUpKind): string {
  const { changes, set, provider } = subject;
  const name = kind === "imports" ? "ImportTable" : "ComponentTable";
  const wrapper = provider.wrapper ? `, typeof ${changes.names.wrapper(provider.wrapper)}` : "";
  return `${changes.names.from(set.entry, name, { isType: true })}<${keyTypeOf(subject, kind)}${wrapper}>`;
}

function isInType({ node }: ProviderUse): boolean {
  return node.parent?.type === "TSTypeQuery" || node.parent?.type === "TSQualifiedName";
}

function define(
  subject: Subject,
  kind: LookUpKind,
  name: string,
  uses: readonly ProviderUse[],
): void {
  const { definitions, file } = subject.changes;
  const isTable = kind === "namespace" || kind === "icons" || kind === "imports";
  if (kind === "idType")
    definitions.push(`type ${name} = ${keyTypeOf(subject, kind)}${file.semicolon}`);
  else if (isTable && uses.every(isInType)) {
    definitions.push(`declare const ${name}: ${tableTypeOf(subject, kind)}${file.semicolon}`);
  } else definitions.push(`const ${name} = ${valueOf(subject, kind)}${file.semicolon}`);
}

/** A table takes over the namespace's name, so it has to serve each use of it that is left. */
function migrateNamespace(
  subject: Subject,
  local: string,
  uses: readonly ProviderUse[],
): string | undefined {
  const { changes, provider, set } = subject;
  const types = uses.filter(
    ({ node, exportName }) => isTypeName(node) && entryOf(provider.types, exportName),
  );
  const icons = uses.filter((use) => lookUpKind(use) === "icons");
  const rest = uses.filter((use) => !types.includes(use) && !icons.includes(use));
  const other = rest.find(
    ({ exportName }) => exportName !== undefined && !entryOf(set.exportNames, exportName),
  );
  if (other)
    return `It goes with ${local}.${other.exportName}, which is left. Import that by name.`;

  for (const { node, exportName } of types)
    changes.rename(node, typeFor(changes, provider, exportName));
  if (icons.length > 0) {
    const name = changes.names.fresh("icons");
    define(subject, "icons", name, icons);
    for (const { node } of icons) changes.rename(node, name);
  }
  if (rest.length > 0) define(subject, "namespace", local, rest);
  return undefined;
}

/** Gives the reason if the import has to stay. */
function migrateImport(
  changes: FileChanges,
  from: ProviderImport,
  uses: readonly ProviderUse[],
): string | undefined {
  const module = setModuleOf(from.provider);
  const set = entryOf(changes.request.lookUps, module);
  const provider = descriptorOf(from.provider.package);
  if (!set || !provider)
    return `None of the stored values is a glyph of ${module}. Use \`--stored all\`.`;
  const subject = { changes, provider, set, glyphs: glyphsOf(set, module, provider) };
  const obstacle = obstacleToTable(changes, provider, subject.glyphs);
  if (obstacle) return obstacle;

  const { node } = from;
  if (node.type === "ImportNamespaceSpecifier")
    return migrateNamespace(subject, node.local.name, uses);
  const kind = lookUpKind({ from, exportName: from.exportName }) ?? "namespace";
  if (node.type === "ExportSpecifier") {
    if (kind === "idType") defineExport(changes, node, "type", keyTypeOf(subject, kind));
    else defineExport(changes, node, "const", valueOf(subject, kind));
  } else if ("local" in node) define(subject, kind, changes.file.code.of(node.local), uses);
  return undefined;
}

/**
 * Gives each look-up by name a stand-in with the provider's own keys. The app's code round it stays
 * as it is, and so does what it does for a value that is no icon, and what its picker stores.
 */
export function migrateLookUps(changes: FileChanges, wanted: readonly ProviderUse[]): void {
  if (!changes.request.lookUps) return;
  for (const use of wanted) migrateWeightType(changes, use);
  const rest = wanted.filter(({ node }) => !changes.isMigrated(node));
  for (const from of new Set(rest.filter(lookUpKind).map((use) => use.from))) {
    const uses = rest.filter((use) => use.from === from);
    const reason = migrateImport(changes, from, uses);
    for (const { node } of uses) {
      if (reason) changes.leave(node, reason);
      else changes.markMigrated(node);
    }
  }
}
