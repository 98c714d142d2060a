import { isWithin } from "@icon-contract/contracts/icons-package";
import { parseSource } from "@icon-contract/syntax/parse-source";
import type { StaticImport } from "oxc-parser";
import type { Reading } from "./read-tree.js";

// Handing the syntax tree over to JavaScript costs several times as much as parsing. Most files only
// have tags such as <Icon name="add" />, and for those the parser's record of the module is enough.

const ATTRIBUTE = String.raw`\s+[\w-]+(?:="[^"]*"|='[^']*'|=\{[^{}]*\})?`;
const PLAIN_TAG = new RegExp(
  String.raw`<([A-Z]\w*)(?:${ATTRIBUTE}){0,12}?\s+(?=name=(["'])([a-z\d-]+)\2)`,
  "g",
);

// The record says where each `import.meta` is, which tells a tag from a comment's or string's text.
const [BEFORE_META, MARK] = ["{...", "{...import.meta} "];

interface Tag {
  component: string;
  name: string;
  /** Of its `import.meta`, in the marked code. */
  position: number;
}

function markTags(code: string): { marked: string; tags: Tag[] } {
  const tags: Tag[] = [];
  const marked = code.replace(
    PLAIN_TAG,
    (start: string, component: string, _quote: string, name: string, index: number) => {
      const position = index + start.length + tags.length * MARK.length + BEFORE_META.length;
      tags.push({ component, name, position });
      return start + MARK;
    },
  );
  return { marked, tags };
}

/** What `Icon` is called, unless an import gives another way to name an icon. */
function iconBinding(imports: readonly StaticImport[]): string | undefined {
  const naming = imports
    .flatMap(({ entries }) => entries)
    .filter(({ importName: { name } }) =>
      /^(Icon|iconComponent|preload|default|)$/.test(name ?? ""),
    );
  const [only, ...others] = naming;
  return only?.importName.name === "Icon" && others.length === 0 ? only.localName.value : undefined;
}

/** Reads a module that uses the contract in plain tags alone. Any other needs its tree. */
export function readPlainTags(code: string, file: string, contract: string): Reading | undefined {
  const { marked, tags } = markTags(code);
  if (tags.length === 0) return undefined;
  const { errors, module } = parseSource(file, marked, { range: false });
  const offset = module.staticImports[0]?.start ?? Infinity;
  const ours = module.staticImports.filter((it) => isWithin(it.moduleRequest.value, contract));
  const binding = iconBinding(ours);
  const isMarkedBefore = tags.some(({ position }) => position < offset);
  if (errors.length > 0 || isMarkedBefore || !binding || /\W/.test(binding)) return undefined;

  const rest = ours.reduceRight((text, it) => text.slice(0, it.start) + text.slice(it.end), marked);
  const icons = tags.filter(({ component }) => component === binding);
  const mentions = rest.match(new RegExp(`\\b${binding}\\b`, "g")) ?? [];
  if (mentions.length !== icons.length || rest.includes(contract)) return undefined;

  const inCode = new Set(module.importMetas.map(({ start }) => start));
  const literals = icons
    .filter(({ position }) => inCode.has(position))
    .map(({ name }) => ({ text: name, isExact: true }));
  return { literals, offset, isCommonJs: false };
}
