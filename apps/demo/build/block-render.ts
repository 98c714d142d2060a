import type { Plugin } from "vite";

/**
 * Holds the first paint until the entry has applied the URL's theme, so that a dark page never
 * flashes white. Vite drops the attribute when it is written in the HTML.
 */
export function blockRender(): Plugin {
  return {
    name: "block-render",
    transformIndexHtml: {
      order: "post",
      handler: (html) => html.replace('<script type="module"', '$& blocking="render"'),
    },
  };
}
