import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { globSync } from "tinyglobby";
import { run } from "./run.js";

/** Bytes after gzip at level 9. */
export function gzipped(content: string | Buffer): number {
  return gzipSync(content, { level: 9 }).length;
}

/** The scripts that the `index.html` of a Vite build loads before it runs. */
export function entryBytes(dist: string): number {
  const scripts = readFileSync(join(dist, "index.html"), "utf8").match(/assets\/[^"]+\.js/g);
  if (!scripts) throw new Error(`${dist}/index.html loads no script.`);
  return scripts.reduce((sum, path) => sum + gzipped(readFileSync(join(dist, path))), 0);
}

/** A Vite config with nothing but our plugin. */
export function viteConfig(options: object): string {
  return `import iconContract from "@icon-contract/unplugin/vite";
export default { plugins: [iconContract(${JSON.stringify(options)})] };
`;
}

/**
 * Builds `source` for production with Vite's defaults and the packages that `project` has. With
 * `options`, the build has our plugin.
 */
export async function bundledBytes(
  project: string,
  source: string,
  options?: object,
): Promise<number> {
  const app = mkdtempSync(join(tmpdir(), "icon-bytes-"));
  try {
    symlinkSync(join(project, "node_modules"), join(app, "node_modules"), "junction");
    writeFileSync(join(app, "index.html"), '<script type="module" src="./main.js"></script>');
    writeFileSync(join(app, "main.js"), source);
    if (options) writeFileSync(join(app, "vite.config.mjs"), viteConfig(options));
    await run(process.execPath, ["node_modules/vite/bin/vite.js", "build"], { cwd: app });
    return entryBytes(join(app, "dist"));
  } finally {
    rmSync(app, { recursive: true });
  }
}

/** What `source` adds to an app that already has React. */
export async function bytesOverReact(
  project: string,
  source: string,
  options?: object,
): Promise<number> {
  const react = `import { createRoot } from "react-dom/client";
import { jsx } from "react/jsx-runtime";
createRoot(document.body).render(jsx("p", {}));
`;
  return (
    (await bundledBytes(project, react + source, options)) - (await bundledBytes(project, react))
  );
}

/** Source that keeps every export of an entry, so that tree-shaking cannot flatter it. */
export async function usingAllOf(entry: string): Promise<string> {
  const names = Object.keys(await import(entry)).join(", ");
  return `import { ${names} } from "${entry}";\nconsole.log(${names});\n`;
}

/** The size of each glyph module as the package ships it, smallest first. */
export function glyphModuleBytes(project: string): number[] {
  const cwd = join(project, "node_modules/@icon-contract/icons/dist/esm/generated/glyphs");
  return globSync("*/glyph.js", { cwd, absolute: true })
    .map((path) => gzipped(readFileSync(path)))
    .sort((a, b) => a - b);
}
