import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import type { TSESTree } from "@typescript-eslint/utils";
import { decodeText } from "@icon-contract/project/decode-text";
import { findDeclaration } from "@icon-contract/syntax/find-declaration";
import { locator, type Position } from "@icon-contract/syntax/locator";

type Node = TSESTree.Node;

/** A string that may be an icon name, though nothing shows that it is one. */
export interface Mention {
  text: string;
  position: Position;
}

/** Content, data, styles and backends' code, which may hold a name that the app then draws. */
export const OTHER_TEXT =
  /\.(mdx|vue|svelte|astro|html|s?css|less|json[5c]?|ya?ml|toml|csv|sql|py|rb|go|rs|java|kt|cs|php|exs?)$/;

const MANIFEST = /^(package(-lock)?\.json|pnpm-.*\.yaml|[jt]sconfig.*\.json)$/;
const MAX_BYTES = 5_000_000;

// Quoted but not a key, or bare after a key such as `icon:`, or in the path of an SVG file.
const WORD = String.raw`[a-z][a-z\d]*(?:-[a-z\d]+)*`;
const IN_TEXT = new RegExp(
  String.raw`["'\x60](${WORD})["'\x60](?!:)|[iI]con\w{0,20} ?[:=] *(${WORD})\b|/svg/(${WORD})\.svg`,
  "g",
);
const CSV_CELL = new RegExp(String.raw`(?<=^|[,;\t"])(${WORD})(?=$|[,;\t"\r])`, "gm");

/** These files are no part of a check, so one that cannot be read is no failure. */
function textOf(path: string): string {
  try {
    const stats = statSync(path);
    return stats.isFile() && stats.size <= MAX_BYTES ? decodeText(readFileSync(path)) : "";
  } catch {
    return "";
  }
}

/** The mentions in a file that has no syntax tree. */
export function mentionsInFile(path: string, isName: (text: string) => boolean): Mention[] {
  const content = MANIFEST.test(basename(path)) ? "" : textOf(path);
  const locate = locator(content);
  return [...content.matchAll(path.endsWith(".csv") ? CSV_CELL : IN_TEXT)].flatMap((match) => {
    const text = match[1] ?? match[2] ?? match[3] ?? "";
    return isName(text) ? [{ text, position: locate(match.index) }] : [];
  });
}

/** An HTML element, or a component that hides the file's import of the same name. */
function isForeignTag({ name, parent }: TSESTree.JSXOpeningElement): boolean {
  if (name.type !== "JSXIdentifier") return false;
  if (/^[a-z]/.test(name.name)) return true;
  let program: Node = parent;
  while (program.parent) program = program.parent;
  const imported = (program.type === "Program" ? program.body : [])
    .flatMap((statement) => (statement.type === "ImportDeclaration" ? statement.specifiers : []))
    .find(({ local }) => local.name === name.name);
  return imported !== undefined && findDeclaration(name) !== imported.local;
}

/** Whether a string's place leaves open that it is an icon name. */
export function mayBeName({ parent }: Node): boolean {
  if (parent?.type === "JSXAttribute") return !isForeignTag(parent.parent);
  return !/^(Import|ExportAll|ExportNamed)/.test(parent?.type ?? "");
}
