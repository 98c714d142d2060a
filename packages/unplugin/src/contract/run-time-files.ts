import { dirname, isAbsolute, join, relative } from "node:path";
import { declaredEntry } from "@icon-contract/contracts/declared-entries";
import type { Delivery } from "../options.js";

/** The modules that must stay lazy: each icon's own, the pack, and the picker's data. */
export const LAZY_GLYPHS =
  /[\\/]generated[\\/](glyphs[\\/]\d+[\\/]glyph|glyph-(pack|words|page-\d+))\.js$/;

/** How the run time imports the pack. */
export const PACK_SPECIFIER = /^\.\.\/\.\.\/generated\/glyph-pack\.js$/;

/** A pack that takes its data from the module beside it, which `./eager` imports. */
export const PACK_FROM_EAGER = 'export { allGlyphs as default } from "./all-glyphs.js";\n';

/** The files of a contract package that the plugin imports or replaces. */
export interface RunTimeFiles {
  /** What a browser gets for the package itself. */
  main: string | undefined;
  /** The eager module of a name, with `*` for that name. */
  eager: string | undefined;
  /** The module that exports `deliver`. */
  delivery: string;
  /** The module that has each of these exports. */
  setGlyphState: string;
  fromPack: string;
  fromEndpoint: string;
}

export function runTimeFiles(folder: string): RunTimeFiles {
  // Contracts that were built before `./bundler` was declared have their files here, for good.
  const older = (path: string): string => join(folder, "dist/esm/src", path);
  const bundler = declaredEntry(folder, "./bundler");
  return {
    main: declaredEntry(folder, "."),
    eager: declaredEntry(folder, "./eager/*"),
    delivery: declaredEntry(folder, "./bundler/delivery") ?? older("delivery/deliver.js"),
    setGlyphState: bundler ?? older("glyphs/glyph-cache.js"),
    fromPack: bundler ?? older("delivery/from-pack.js"),
    fromEndpoint: bundler ?? older("delivery/from-endpoint.js"),
  };
}

/** The specifier of `file` in `importer`, with its quotes. Turbopack takes no absolute path. */
export function pathLiteral(file: string, importer: string): string {
  const path = relative(dirname(importer), file);
  return JSON.stringify((isAbsolute(path) ? path : `./${path}`).replaceAll("\\", "/"));
}

/** What takes the place of `files.delivery`. */
export function deliveryModule(
  delivery: Exclude<Delivery, "modules">,
  files: RunTimeFiles,
): string {
  return delivery === "pack"
    ? `export { fromPack as deliver } from ${pathLiteral(files.fromPack, files.delivery)};\n`
    : `import { fromEndpoint } from ${pathLiteral(files.fromEndpoint, files.delivery)};
export const deliver = /* @__PURE__ */ fromEndpoint(${JSON.stringify(delivery.endpoint)});\n`;
}
