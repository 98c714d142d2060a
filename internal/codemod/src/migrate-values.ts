import type { TSESTree } from "@typescript-eslint/utils";
import { traitsOf } from "@icon-contract/providers/component-traits";
import { glyphOf } from "@icon-contract/providers/descriptors";
import type { Glyph } from "@icon-contract/providers/provider";
import { keyName } from "@icon-contract/syntax/member-name";
import { componentFor, needsEmulation } from "./component-call.js";
import { insertAt, replace } from "./edits.js";
import { FIRST_RUNTIME, NEEDS_EMULATION, type FileChanges } from "./file-changes.js";
import { factsIn } from "./migration-request.js";
import { doubtsAboutValue, obstacleToValues, placeOf } from "./obstacles.js";
import {
  isCompared,
  isElementType,
  isInspected,
  tagOf,
  type ProviderUse,
} from "./provider-uses.js";
import type { Choice, Picture } from "./target.js";

/** Declares `name` at the top of the file, and exports it as a re-export did. */
export function defineExport(
  { file, names, definitions }: FileChanges,
  specifier: TSESTree.ExportSpecifier,
  keyword: "const" | "type",
  value: string,
): void {
  const { code, semicolon } = file;
  const exported = code.of(specifier.exported);
  const preferred = [exported, code.of(specifier.local)].find((it) => /^[A-Z]\w*$/.test(it));
  const name = names.fresh(preferred ?? "Glyph");
  definitions.push(
    `${name === exported ? "export " : ""}${keyword} ${name} = ${value}${semicolon}`,
  );
  if (name === exported) return;
  definitions.push(
    `export ${keyword === "type" ? "type " : ""}{ ${name} as ${exported} }${semicolon}`,
  );
}

/** With both drawings, if whoever is handed the component may ask for the filled one. */
function pictureOfValue(changes: FileChanges, uses: readonly ProviderUse[], glyph: Glyph): Picture {
  const { drawingProp } = glyph.provider;
  const [use] = uses;
  if (!drawingProp || !use) return { glyph };
  const isAsked =
    factsIn(changes.request, "passes").some(({ prop }) => prop === drawingProp.name) ||
    uses.some(({ node }) =>
      changes.file.code.of(tagOf(node) ?? node).includes(`${drawingProp.name}=`),
    );
  const props = { [drawingProp.name]: drawingProp.filled };
  return { glyph, active: isAsked ? glyphOf(use.from.provider, use.exportName, props) : undefined };
}

function obstacleTo(
  changes: FileChanges,
  uses: readonly ProviderUse[],
  glyph: Glyph,
): string | undefined {
  const { request, file } = changes;
  const { provider } = glyph;
  if (request.isFirstRuntime) return FIRST_RUNTIME;
  const canEmulate = request.contract.emulate !== undefined && !provider.wrapper;
  if (uses.some(({ node }) => isInspected(node, canEmulate ? "displayName" : undefined)))
    return "Code reads or sets a member of the component.";
  if (!canEmulate && !provider.wrapper && request.purpose !== "suggest") {
    if (traitsOf(provider, request.versionOf(provider)).isFunction) {
      return `Code may call ${provider.title}'s components as functions. ${NEEDS_EMULATION}`;
    }
    const [reader] = factsIn(request, "displayName");
    if (reader) return `${placeOf(reader)} may read its displayName. ${NEEDS_EMULATION}`;
  }
  if (uses.some(({ node }) => isElementType(node, (it) => file.code.of(it)))) {
    return "It is compared with an element's type, which is now Icon. Compare the name prop.";
  }
  if (glyph.provider.wrapper && uses.some(({ node }) => !tagOf(node)) && request.mayRunOnServer()) {
    return 'A Server Component may hand it to a client one, which only works for a component of the client\'s. Pass an element, or add "use client".';
  }
  // Equal calls of iconComponent give one component, so comparisons hold once every file has moved.
  if (request.purpose !== "adopt" && uses.every(({ node }) => isCompared(node))) {
    return "It is compared with a component from another file, which a new one would not equal.";
  }
  return obstacleToValues(request, provider, glyph);
}

/** An identifier for a name's component: `sign-out` gives `SignOutIcon`. */
function identifierFor({ name, variant }: Choice, { drawnFor }: Glyph): string {
  const words = name.replace(/(?:^|-)(\w)/g, (_, initial: string) => initial.toUpperCase());
  return `${words}${variant === "filled" ? "Filled" : ""}${drawnFor ?? ""}Icon`;
}

/** Gives a variable another name, and keeps the key or the export that it also spells. */
function renameVariable(changes: FileChanges, node: TSESTree.Node, name: string): void {
  const { parent } = node;
  if (parent?.type === "Property" && parent.shorthand) {
    changes.edits.push(insertAt(node.range[1], `: ${name}`));
  } else if (parent?.type === "ExportSpecifier" && parent.exported.range[0] === node.range[0]) {
    changes.edits.push(replace(node, `${name} as ${changes.file.code.of(node)}`));
  } else changes.rename(node, name);
}

/**
 * What to call the component that takes an import's place. A name that the app chose stays. So do
 * all on a contract without a canvas, whose components still spell their provider's ways out.
 */
function localNameFor(
  { file, names, request }: FileChanges,
  specifier: TSESTree.ImportClause,
  preferred: string,
): string {
  const { name } = specifier.local;
  const isProviders = specifier.type === "ImportSpecifier" && keyName(specifier.imported) === name;
  const isSafe = isProviders && !file.names.has("eval");
  return isSafe && request.contract.canvas && preferred !== name ? names.fresh(preferred) : name;
}

/** Declares one component at the top of the file for the uses of one import that need it. */
export function migrateValues(
  changes: FileChanges,
  uses: readonly ProviderUse[],
  glyph: Glyph,
): void {
  const { definitions, file, names, request } = changes;
  const [first] = uses;
  if (!first) return;
  const { from } = first;
  const { node: specifier } = from;
  const picture = pictureOfValue(changes, uses, glyph);
  const [choice] = uses.map(({ node }) => changes.choose(node, picture, from));
  if (!choice) return;

  // The component takes over the import's name, which it can only do once the import is gone.
  const own = new Set(uses);
  const isLast =
    specifier.type === "ImportNamespaceSpecifier" ||
    request.uses.get(from)?.every((use) => own.has(use) || changes.isMigrated(use.node));
  const reason =
    obstacleTo(changes, uses, glyph) ??
    (isLast ? undefined : "Another use of this import is left.");
  if (reason) return uses.forEach(({ node }) => changes.leave(node, reason));

  changes.remarks.push(...doubtsAboutValue(request, glyph));
  const component = componentFor(changes, { picture, choice });
  const preferred = identifierFor(choice, glyph);
  if (specifier.type === "ExportSpecifier") {
    defineExport(changes, specifier, "const", `/* @__PURE__ */ ${component}`);
  } else if (specifier.type === "ImportNamespaceSpecifier") {
    const name = names.fresh(request.contract.canvas ? preferred : (first.exportName ?? "Glyph"));
    definitions.push(`const ${name} = ${component}${file.semicolon}`);
    for (const { node } of uses) changes.rename(node, name);
  } else if ("local" in specifier) {
    const isExported = uses.some(({ node }) => node.parent?.type === "ExportSpecifier");
    const pure = isExported ? "/* @__PURE__ */ " : "";
    const name = localNameFor(changes, specifier, preferred);
    definitions.push(`const ${name} = ${pure}${component}${file.semicolon}`);
    if (name !== specifier.local.name) {
      for (const { node } of uses) renameVariable(changes, node, name);
    }
  }
  const shown = {
    picture,
    choice,
    needsEmulation:
      needsEmulation(changes, { picture, choice }) || uses.some(({ node }) => isInspected(node)),
  };
  for (const { node } of uses) changes.markMigrated(node, shown);
}
