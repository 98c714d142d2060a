import { join } from "node:path";
import { iconCategories } from "../../../icons/src/catalog/icon-categories.js";
import { compileContract } from "../compile-contract.js";
import { compileIcon } from "../compile-icon.js";
import type { CompiledIcon } from "../contract.js";
import { ContractError, messageOf } from "../contract-error.js";
import { readSnapshot } from "../release/read-snapshot.js";
import { appearanceOf } from "../release/snapshot.js";
import { parseAddOptions, type AddOptions } from "./add-options.js";
import { fileArtwork } from "./new-artwork/file-artwork.js";
import { fluentArtwork } from "./new-artwork/fluent-artwork.js";
import type { NewArtwork } from "./new-artwork/new-artwork.js";
import { packageArtwork } from "./new-artwork/package-artwork.js";
import type { Command, CommandContext } from "./command.js";
import { transact } from "./edit/transaction.js";
import { pendingRelease, reportPending } from "./pending-release.js";
import { requireFreeName } from "./require-free-name.js";
import { settle } from "./settle.js";
import { typeErrors } from "./type-errors.js";

const help = `Usage: pnpm icons add <name>
         (--fluent <Glyph> | --svg <file> [--svg-filled <file>] | --from <package>#<Export>)
         --meaning <text> --category <category> [--keywords <word>,...] [--mirror]

Writes icons/<name>.ts, raises the version and rebuilds the package.

  <name>        What the icon means, in kebab-case. It must never have been used
  --fluent      A Fluent glyph, such as Delete. Brings its filled drawing and its mirroring
  --svg         An SVG file, which is copied to icons/svg/
  --svg-filled  An SVG file for the filled variant
  --from        A React icon component of an installed package, such as lucide-react#Rocket
  --meaning     One sentence that says when to use the icon
  --keywords    What people type when they look for it
  --mirror      Flip the icon in right-to-left text
  --category    ${iconCategories
    .join(", ")
    .replace(/(.{1,78})( |$)/g, `$1\n${" ".repeat(16)}`)
    .trim()}`;

function findArtwork({ name, artwork }: AddOptions, context: CommandContext): NewArtwork {
  if ("fluent" in artwork) return fluentArtwork(artwork.fluent, context.root);
  if ("from" in artwork) return packageArtwork(artwork.from, context.root);
  return fileArtwork(name, artwork, context);
}

function definitionSource(options: AddOptions, artwork: NewArtwork, since: string): string {
  return [
    artwork.imports,
    'import type { IconDefinition } from "../compiler/icon-definition.js";\n',
    "export default {",
    `regular: ${artwork.regular},`,
    artwork.filled && `filled: ${artwork.filled},`,
    `meaning: ${JSON.stringify(options.meaning)},`,
    `category: ${JSON.stringify(options.category)},`,
    `keywords: ${JSON.stringify(options.keywords)},`,
    `since: ${JSON.stringify(since)},`,
    (options.mirror || artwork.mirror) && "mirror: true,",
    "} satisfies IconDefinition;",
  ]
    .filter(Boolean)
    .join("\n");
}

function sharesArtwork(a: CompiledIcon, b: CompiledIcon): boolean {
  const [ours, theirs] = [appearanceOf(a), appearanceOf(b)];
  return [ours.regular, ours.filled].some(
    (hash) => hash !== undefined && (hash === theirs.regular || hash === theirs.filled),
  );
}

// Another package's component may draw and yet have no types, or the wrong ones.
function requireTypes(reference: string, root: string, path: string): void {
  const errors = typeErrors(root, path);
  if (errors.length === 0) return;
  // TypeScript takes the default import of a CommonJS module for the whole module.
  const advice = reference.endsWith("#default") ? ["Try a named export of the package."] : [];
  throw new ContractError(
    `The definition would not type-check: ${[...errors, ...advice].join("\n")}`,
  );
}

async function run(args: string[], context: CommandContext): Promise<void> {
  const { root, log, warn } = context;
  const options = parseAddOptions(args);
  const { name } = options;
  const snapshot = readSnapshot(root);
  const before = await compileContract(root);
  requireFreeName(name, before, snapshot);
  const artwork = findArtwork(options, context);
  const source = definitionSource(options, artwork, before.version);
  const path = `icons/${name}.ts`;

  const { icon, pending } = await transact(root, async (transaction) => {
    for (const [file, content] of artwork.files ?? []) transaction.write(file, content);
    const icon = await compileIcon(join(root, "icons"), name, source).catch((cause: unknown) => {
      throw new ContractError(`Cannot use this artwork. ${messageOf(cause)}`, { cause });
    });
    await transaction.writeFormatted(path, source);
    if ("from" in options.artwork) requireTypes(options.artwork.from, root, path);
    const icons = [...before.icons, icon].sort((a, b) => (a.name < b.name ? -1 : 1));
    const pending = pendingRelease({ ...before, icons }, snapshot);
    await settle(pending.target, snapshot, transaction, context);
    return { icon, pending };
  });

  log(`Added "${name}" in ${path}${icon.mirror ? ", mirrored in right-to-left text" : ""}.`);
  for (const twin of before.icons.filter((other) => sharesArtwork(icon, other))) {
    warn(`Warning: "${twin.name}" already has this artwork. It means: ${twin.meaning}`);
  }
  reportPending(pending, context);
}

export const add: Command = { help, run };
