import { createRequire } from "node:module";
import { join } from "node:path";
import { FLUENT } from "@icon-contract/internal/fluent-export";
import { ContractError, messageOf } from "../../contract-error.js";
import { isComponent } from "../../definitions/parse-definition.js";
import { UsageError } from "../command.js";
import { didYouMean } from "../../did-you-mean.js";
import { fluentArtwork } from "./fluent-artwork.js";
import type { NewArtwork } from "./new-artwork.js";
import { requireInstalled } from "../../project/require-installed.js";

const REFERENCE = /^(((?:@\w[\w.-]*\/)?\w[\w.-]*)(?:\/\w[\w.-]*)*)#([A-Za-z_$][\w$]*)$/;

export function loadExports(specifier: string, root: string): Record<string, unknown> {
  try {
    const module: unknown = createRequire(join(root, "package.json"))(specifier);
    return isComponent(module) ? { default: module, ...Object(module) } : Object(module);
  } catch (cause) {
    const [reason] = messageOf(cause).split("\n");
    throw new ContractError(`Cannot import ${specifier}: ${reason}`, { cause });
  }
}

export function packageArtwork(reference: string, root: string): NewArtwork {
  const [, specifier, packageName, name] = REFERENCE.exec(reference) ?? [];
  if (!specifier || !packageName || !name) {
    throw new UsageError("--from takes <package>#<Export>, as in lucide-react#Rocket.");
  }
  // Fluent's root entry would make every build load all of its glyphs.
  if (packageName === FLUENT) return fluentArtwork(name, root);

  requireInstalled(packageName, root);
  const exports = loadExports(specifier, root);
  if (!Object.hasOwn(exports, name)) {
    const nearest = didYouMean(name, Object.keys(exports));
    throw new ContractError(`${specifier} has no export ${name}.${nearest}`);
  }
  if (!isComponent(exports[name]))
    throw new ContractError(`${reference} is not a React component.`);

  // A lower-case export may be a reserved word.
  const local = /^[A-Z]/.test(name) && name !== "IconDefinition" ? name : "Glyph";
  const named = local === name ? `{ ${name} }` : `{ ${name} as ${local} }`;
  return {
    imports: `import ${name === "default" ? local : named} from ${JSON.stringify(specifier)};`,
    regular: local,
    // TypeScript takes the default import of a CommonJS module for the whole module.
    typeAdvice: name === "default" ? ["Try a named export of the package."] : [],
  };
}
