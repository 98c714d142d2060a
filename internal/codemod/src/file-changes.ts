import type { TSESTree } from "@typescript-eslint/utils";
import type { ProviderImport } from "@icon-contract/syntax/provider-imports";
import { mergeEdits, replace, type Edit } from "./edits.js";
import { factsIn, type Drawn, type Migration, type MigrationRequest } from "./migration-request.js";
import { NewNames } from "./new-names.js";
import { obstacleTo } from "./obstacles.js";
import type { Fact } from "./project-facts.js";
import { tagOf } from "./provider-uses.js";
import { rewriteHeader } from "./rewrite-header.js";
import type { SourceFile } from "./source-file.js";
import { commentsIn } from "./statement-edits.js";
import type { Choice, Picture } from "./target.js";
import type { WidthClasses } from "./translate-paint.js";

type Node = TSESTree.Node;

export const FIRST_RUNTIME = "The installed icons package is too old for this. Upgrade it.";
export const NEEDS_EMULATION = "`adopt` can keep that, in a contract of your own.";

/** The changes to one file while they are being planned. */
export class FileChanges {
  readonly request: MigrationRequest;
  readonly file: SourceFile;
  readonly names: NewNames;
  readonly edits: Edit[] = [];
  /** Declarations for the top of the file. */
  readonly definitions: string[] = [];
  readonly remarks: Fact[] = [];
  readonly #drawn: Drawn[] = [];
  /** Nodes after whose migration nothing in them needs a provider. */
  readonly #migrated = new Set<Node>();
  readonly #reasons = new Map<Node, string>();
  #widthClasses: WidthClasses | undefined;

  constructor(request: MigrationRequest) {
    this.request = request;
    this.file = request.file;
    this.names = new NewNames(request.file, request.iconsPackage);
  }

  /** The icon for what `node` shows. Without one, the reason is noted. */
  choose(node: Node, picture: Picture, from: ProviderImport): Choice | undefined {
    const { request } = this;
    const choice = request.choose(picture, from);
    if (typeof choice !== "object") return this.leave(node, choice);
    const { glyph } = picture;
    const obstacle = request.purpose !== "suggest" && obstacleTo(request, glyph.provider, glyph);
    return obstacle ? this.leave(node, obstacle) : { ...choice, canvas: request.contract.canvas };
  }

  widthClasses(): WidthClasses {
    this.#widthClasses ??= new Set(factsIn(this.request, "width").flatMap((it) => it.classNames));
    return this.#widthClasses;
  }

  leave(node: Node, reason: string | undefined): undefined {
    if (reason && !this.#reasons.has(node)) this.#reasons.set(node, reason);
    return undefined;
  }

  markMigrated(node: Node, shown?: Omit<Drawn, "node">): void {
    this.#migrated.add(node);
    if (shown) this.#drawn.push({ ...shown, node });
  }

  isMigrated(node: Node | undefined): boolean {
    return !!node && (this.#migrated.has(node) || this.isMigrated(node.parent));
  }

  /** Gives a name, or a tag with its closing tag, another. */
  rename(node: Node, name: string): void {
    const closing = tagOf(node)?.parent.closingElement;
    this.edits.push(replace(node, commentsIn(this.file, node.range) + name));
    if (closing) this.edits.push(replace(closing.name, name));
  }

  /** Adds the changes to the imports. `isSpare` says which of those without a use may go. */
  finish(isSpare: (from: ProviderImport) => boolean): Migration {
    const changed = new Set<ProviderImport>();
    const removed = new Set<ProviderImport>();
    const left: Migration["left"][number][] = [];
    for (const [from, own] of this.request.uses) {
      const staying = own.filter(({ node }) => !this.isMigrated(node));
      for (const use of staying) left.push({ use, reason: this.#reasons.get(use.node) });
      if (own.length === 0 ? !isSpare(from) : staying.length === own.length) continue;
      changed.add(from);
      if (staying.length === 0) removed.add(from);
    }
    const outcome = { changed, drawn: this.#drawn, remarks: this.remarks, left };
    if (changed.size === 0) return { ...outcome, edit: undefined };

    const imports = this.names.imports();
    const header = rewriteHeader(this.file, {
      changed,
      removed,
      imports: imports.lines,
      blocks: this.definitions.length > 0 ? [this.definitions.join(this.file.eol)] : [],
    });
    const edits = [...imports.edits, ...header, ...this.edits];
    return { ...outcome, edit: mergeEdits(this.file.code.text, edits) };
  }
}
