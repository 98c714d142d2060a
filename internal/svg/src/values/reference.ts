import { string as cssString } from "css-tree";

/** The id in `#id`, which may be percent-encoded. */
export function parseFragment(href: string): string {
  try {
    return decodeURIComponent(href.slice(1));
  } catch {
    return href.slice(1);
  }
}

/** The id in `url(#id)`, and what follows it. */
export function parseUrl(value: string): { id: string; rest: string } | undefined {
  const match = /^url\(\s*(?:"(#[^"]*)"|'(#[^']*)'|(#(?:\\.|[^)\\])*))\s*\)(.*)$/is.exec(value);
  if (!match) return undefined;
  const fragment = (match[1] ?? match[2] ?? match[3] ?? "").trim();
  return { id: parseFragment(cssString.decode(`"${fragment}"`)), rest: (match[4] ?? "").trim() };
}
