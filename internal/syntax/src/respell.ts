import type { NameUse } from "./name-uses.js";

export interface Respelling {
  range: [start: number, end: number];
  text: string;
}

/** The edit of `code` that makes a use spell `name`. A name that is put together has none. */
export function respell(
  { node, text = "", via }: NameUse,
  code: string,
  name: string,
): Respelling | undefined {
  const [start, end] = node.range;
  // The key of `{ bell: … }`, which needs quotes once it holds a hyphen.
  if (node.type === "Identifier" && node.name === text) {
    const key = name.includes("-") ? `"${name}"` : name;
    const isShorthand = node.parent.type === "Property" && node.parent.shorthand;
    return { range: [start, end], text: isShorthand ? `${key}: ${text}` : key };
  }
  const isPlain = node.type === "TemplateLiteral" && node.expressions.length === 0;
  if (node.type !== "Literal" && !isPlain) return undefined;
  if (via !== "import") return { range: [start + 1, end - 1], text: name };
  const written = code.slice(start, end);
  const renamed = written.replace(/\/(eager|svg)\/[^/?]+?(?=(\.svg.*)?.$)/, `/$1/${name}`);
  return written.includes(text) ? { range: [start, end], text: renamed } : undefined;
}
