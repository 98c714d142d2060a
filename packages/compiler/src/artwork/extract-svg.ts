import { ContractError } from "../messages/contract-error.js";

// React escapes `<` and `>` in attributes and text, so only a stylesheet can hide a tag.
const TAG = /<style\b[^>]*>[^]*?<\/style>|<(\/?)([\w:-]+)[^>]*>/g;
const MOVES_CONTENT = /\sstyle="(?:[^"]*;)?\s*(?:transform|rotate|scale):(?!none)/;

/**
 * The one `<svg>` in a component's markup, without the `<span>` or other HTML round it. Any
 * stylesheets beside it come first, since CSS-in-JS libraries paint through them.
 */
export function extractSvg(markup: string): string {
  const [styles, svgs]: [string[], string[]] = [[], []];
  let [depth, start] = [0, 0];
  for (const { 0: tag, 1: slash, 2: name, index } of markup.matchAll(TAG)) {
    if (name === "svg") {
      if (depth === 0) start = index;
      depth += slash ? -1 : tag.endsWith("/>") ? 0 : 1;
      if (depth === 0) svgs.push(markup.slice(start, index + tag.length));
    } else if (depth === 0 && name === undefined) styles.push(tag);
    else if (depth === 0 && MOVES_CONTENT.test(tag)) {
      throw new ContractError(
        `The component turns or scales its <svg> with the style of a <${name}>. Use the component inside it.`,
      );
    }
  }
  if (svgs.length === 1) return styles.join("") + svgs.join("");
  throw new ContractError(
    svgs.length === 0
      ? "The component renders no <svg>. Icon fonts, images and icons that load later cannot be used: take the package's SVG component or file."
      : `The component renders ${svgs.length} <svg> elements. Use a component that draws one icon.`,
  );
}
