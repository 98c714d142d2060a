import { readFileSync } from "node:fs";
import { join } from "node:path";
import { STANDARD_PACKAGE } from "@icon-contract/contracts/find-contracts";
import { build, type Plugin } from "esbuild";
import type { Contract } from "../model/contract.js";

export interface PageSources {
  /** The contract's folder. */
  root: string;
  contract: Contract;
  /** What its developers type to run the compiler. */
  command: string;
  /** The standard contract's folder. */
  standard: string;
  /** The folder of `react-dom`, whose own `react` the page takes. */
  reactDom: string;
}

export interface PageBundle {
  script: string;
  styles: string;
  favicon: string;
}

// The compiler's build puts the app's source beside its own code.
const SOURCE = import.meta.filename.endsWith(".ts")
  ? join(import.meta.dirname, "../../../../apps/gallery/src")
  : join(import.meta.dirname, "gallery");

/** The page's source lies in the compiler, which can import none of the packages that it needs. */
function projectPackages({ root, contract: { name }, standard, reactDom }: PageSources): Plugin {
  return {
    name: "project-packages",
    setup(bundler) {
      function redirect(filter: RegExp, resolveDir: string, rename = (path: string) => path): void {
        bundler.onResolve({ filter }, ({ path, kind, pluginData }) =>
          pluginData
            ? undefined
            : bundler.resolve(rename(path), { kind, resolveDir, pluginData: true }),
        );
      }
      // A package can import itself by name, so the contract need not be linked yet.
      redirect(/^#contract(\/|$)/, root, (path) => name + path.slice("#contract".length));
      redirect(new RegExp(`^${STANDARD_PACKAGE}(/|$)`), standard);
      // One React for the page and both contracts.
      redirect(/^react(-dom)?(\/|$)/, reactDom);
      // Every glyph on the page is eager, so the lazy modules would be a second, unused copy.
      bundler.onResolve({ filter: /^\./ }, ({ kind }) =>
        kind === "dynamic-import" ? { external: true } : undefined,
      );
    },
  };
}

/** The gallery's code, with React and the built contract in it. */
export async function bundlePage(sources: PageSources): Promise<PageBundle> {
  const { name, subsets, canvas } = sources.contract;
  const { outputFiles } = await build({
    entryPoints: [join(SOURCE, "main.tsx")],
    outdir: "site",
    write: false,
    bundle: true,
    minify: true,
    format: "esm",
    logLevel: "silent",
    loader: { ".svg": "dataurl" },
    // The project's own tsconfig.json has no say in how the page compiles.
    tsconfigRaw: { compilerOptions: { jsx: "react-jsx" } },
    define: {
      "process.env.NODE_ENV": '"production"',
      PROJECT: JSON.stringify({ name, command: sources.command, subsets, canvas }),
    },
    plugins: [projectPackages(sources)],
  });
  const output = (extension: string): string =>
    outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? "";
  const favicon = readFileSync(join(SOURCE, "shell/favicon.svg"), "utf8");
  return { script: output(".js"), styles: output(".css"), favicon };
}
