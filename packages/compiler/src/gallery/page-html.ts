import type { PageBundle } from "./bundle-page.js";

/** Tells a page that this compiler wrote from anyone else's. */
export const GENERATOR_TAG = '<meta name="generator" content="icon-contract gallery" />';

function escapeText(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}

// esbuild escapes `</script`, but after `<!--` and `<script` in a meaning the element would not end.
function escapeScript(script: string): string {
  return script.replaceAll("<!--", String.raw`\x3C!--`);
}

/**
 * The gallery as one file. With no other to fetch it works at any address, with or without a
 * closing slash, and straight from the disk.
 */
export function pageHtml(name: string, bundle: PageBundle, notices: string): string {
  return `<!doctype html>
<html lang="en" dir="ltr">
  <head>
    <meta charset="utf-8" />
    ${GENERATOR_TAG}
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <meta name="color-scheme" content="light dark" />
    <title>Icon gallery · ${escapeText(name)}</title>
    <link rel="icon" href="data:image/svg+xml,${encodeURIComponent(bundle.favicon)}" />
    <style>${bundle.styles}</style>
  </head>
  <body>
    <div id="root"></div>
    <noscript>This page needs JavaScript.</noscript>
    <script type="module">${escapeScript(bundle.script)}</script>
    <template id="licences">${escapeText(notices)}</template>
  </body>
</html>
`;
}
