import type { TSESTree } from "@typescript-eslint/utils";
import { glyphOf } from "@icon-contract/providers/descriptors";
import type { Glyph } from "@icon-contract/providers/provider";
import { FIRST_RUNTIME, type FileChanges } from "./file-changes.js";
import { keepsBaseline, startingProps, type Shown } from "./migrate-tags.js";
import {
  isCompared,
  isElementType,
  isInspected,
  tagOf,
  type ProviderUse,
} from "./provider-uses.js";
import { propertiesOf, type Picture, type Props } from "./target.js";

/** A call of `iconComponent` whose result looks like the picture and takes its provider's props. */
export function componentFor(changes: FileChanges, shown: Shown): string {
  const { file, names } = changes;
  const { picture, choice } = shown;
  const { provider, size, stroke } = picture.glyph;
  const { name, ...props } = startingProps(changes, shown);
  const lines = choice.likeness === "near" ? undefined : stroke;
  const defaults: Props = provider.wrapper
    ? { ...props, size: undefined, wrapper: { code: names.wrapper(provider.wrapper) } }
    : {
        ...props,
        strokeGrid: lines?.grid,
        strokeWidth:
          lines && (choice.strokeWidth ?? lines.width) !== lines.width ? lines.width : undefined,
        baseline: (size === undefined && !lines && keepsBaseline(changes, shown)) || undefined,
        ...provider.componentDefaults,
      };
  const list = propertiesOf(defaults, file.quote);
  const call = `${names.fromIcons("iconComponent")}(${file.quote}${String(name)}${file.quote}`;
  return list ? `${call}, { ${list} })` : `${call})`;
}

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
    changes.request.surveys().some(({ redrawn }) => redrawn.has(glyph.provider)) ||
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
  if (request.isFirstRuntime) return FIRST_RUNTIME;
  if (uses.some(({ node }) => isInspected(node)))
    return "Code reads or sets a member of the component.";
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
  const reasons = request.surveys().map(({ valueObstacles }) => valueObstacles.get(glyph.provider));
  return reasons.find(Boolean);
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

  const component = componentFor(changes, { picture, choice });
  if (specifier.type === "ExportSpecifier") {
    defineExport(changes, specifier, "const", `/* @__PURE__ */ ${component}`);
  } else if (specifier.type === "ImportNamespaceSpecifier") {
    const name = names.fresh(first.exportName ?? "Glyph");
    definitions.push(`const ${name} = ${component}${file.semicolon}`);
    for (const { node } of uses) changes.rename(node, name);
  } else if ("local" in specifier) {
    const isExported = uses.some(({ node }) => node.parent?.type === "ExportSpecifier");
    const pure = isExported ? "/* @__PURE__ */ " : "";
    definitions.push(
      `const ${file.code.of(specifier.local)} = ${pure}${component}${file.semicolon}`,
    );
  }
  for (const { node } of uses) changes.markMigrated(node, { picture, choice });
}
