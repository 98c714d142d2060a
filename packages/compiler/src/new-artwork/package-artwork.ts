import { existsSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { descriptorOf, glyphOf } from "@icon-contract/providers/descriptors";
import { FLUENT } from "@icon-contract/providers/fluent-export";
import { iconifyGlyph } from "../artwork/iconify-glyph.js";
import { isIconifyPackage } from "../artwork/iconify-set.js";
import { ContractError, messageOf } from "../messages/contract-error.js";
import { loadPackage } from "../modules/load-package.js";
import { isComponent } from "../modules/is-component.js";
import { packageOf } from "../modules/run-definition.js";
import { didYouMean } from "../messages/did-you-mean.js";
import { fluentArtwork } from "./fluent-artwork.js";
import type { GlyphReference } from "./glyph-reference.js";
import type { NewArtwork } from "./new-artwork.js";
import { requireInstalled } from "../files/require-installed.js";

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

export function loadExports(specifier: string, root: string): Record<string, unknown> {
  try {
    const name = packageOf(specifier) ?? specifier;
    const module = loadPackage(specifier, name, join(root, "package.json"));
    return isComponent(module) ? { default: module, ...Object(module) } : Object(module);
  } catch (cause) {
    const [reason] = messageOf(cause).split("\n");
    throw new ContractError(`Cannot import ${specifier}: ${reason}`, { cause });
  }
}

function importOf(specifier: string, name: string, taken?: string): NewArtwork {
  // A lower-case export may be a reserved word.
  const usual = /^[A-Z]/.test(name) && name !== "IconDefinition" ? name : "Glyph";
  const local = usual === taken ? `${usual}Filled` : usual;
  const named = local === name ? `{ ${name} }` : `{ ${name} as ${local} }`;
  return {
    imports: `import ${name === "default" ? local : named} from ${JSON.stringify(specifier)};`,
    regular: local,
  };
}

// Phosphor's root entry, for one, is slow to load, and has no types under `module: nodenext`.
function narrowestModule({ specifier, packageName, name }: GlyphReference, folder: string): string {
  const own = glyphOf({ package: packageName, path: specifier }, name)?.origin.ownModule;
  const types = own && join(folder, `${own.slice(packageName.length)}.d.ts`);
  return own && types && specifier === packageName && existsSync(types) ? own : specifier;
}

/** One drawing, as `regular`. `taken` is the name under which the definition imports another. */
function oneDrawing(reference: GlyphReference, root: string, taken?: string): NewArtwork {
  const { packageName, name } = reference;
  if (packageName === FLUENT) {
    const { module, regular, filled = regular, mirror } = fluentArtwork(name, root);
    const isFilled = taken === undefined ? name.endsWith("Filled") : !name.endsWith("Regular");
    return { ...importOf(module, isFilled ? filled : regular, taken), mirror };
  }
  const folder = requireInstalled(packageName, root);
  if (isIconifyPackage(packageName, folder)) {
    const glyph = `${packageName}#${name}`;
    iconifyGlyph(glyph, root);
    return { regular: `{ iconify: ${JSON.stringify(glyph)} }` };
  }

  const specifier = narrowestModule(reference, folder);
  const exports = loadExports(specifier, root);
  if (!Object.hasOwn(exports, name) || !IDENTIFIER.test(name)) {
    const nearest = didYouMean(name, Object.keys(exports));
    throw new ContractError(`${specifier} has no export ${name}.${nearest}`);
  }
  if (!isComponent(exports[name])) {
    throw new ContractError(`${specifier}#${name} is not a React component.`);
  }
  return {
    ...importOf(specifier, name, taken),
    // TypeScript takes the default import of a CommonJS module for the whole module.
    typeAdvice: name === "default" ? ["Try a named export of the package."] : [],
  };
}

/** The artwork that `--from` and `--from-filled` name. */
export function packageArtwork(
  reference: GlyphReference,
  root: string,
  filledReference?: GlyphReference,
): NewArtwork {
  if (!filledReference) {
    // Fluent's root entry would make every build load all of its glyphs.
    const isFluent = reference.packageName === FLUENT;
    return isFluent ? fluentArtwork(reference.name, root) : oneDrawing(reference, root);
  }

  const regular = oneDrawing(reference, root);
  // A provider may have one component for all the styles of a glyph.
  const prop = descriptorOf(filledReference.packageName)?.drawingProp;
  const asFilled = (component: string): string =>
    prop
      ? `{ component: ${component}, props: { ${prop.name}: ${JSON.stringify(prop.filled)} } }`
      : component;
  if (isDeepStrictEqual(filledReference, reference) && reference.packageName !== FLUENT) {
    return { ...regular, filled: asFilled(regular.regular) };
  }

  const filled = oneDrawing(filledReference, root, regular.regular);
  const lines = [regular.imports, filled.imports].filter(Boolean).join("\n");
  return {
    ...regular,
    // Two imports from one module become one.
    imports: lines.replace(/^(import \{ .*) \} (from .*)\nimport \{ (.* \} \2)$/, "$1, $3"),
    filled: asFilled(filled.regular),
    typeAdvice: filled.typeAdvice?.length
      ? filled.typeAdvice
      : (regular.typeAdvice ?? filled.typeAdvice),
  };
}
