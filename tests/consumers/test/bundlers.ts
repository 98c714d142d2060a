import { existsSync } from "node:fs";
import { join } from "node:path";
import { serveFolder } from "../../support/static-server.js";
import { exec } from "./consumer.js";
import { startServer, writePage, type Served } from "./serve.js";

export const BASE = "/some/base/";

/** Builds a page with no configuration file, and serves it under `BASE`. */
type Bundler = (app: string, page: string) => Promise<Served>;

function serveOutput(folder: string): Promise<Served> {
  const stylesheet = existsSync(join(folder, "main.css")) && "main.css";
  writePage(folder, { script: "main.js", stylesheet });
  return serveFolder(folder, { base: BASE });
}

/** Builds with esbuild's command line into a new folder of the consumer's, and returns it. */
export async function esbuild(app: string, entry: string, out: string, flags: string[]) {
  const folder = join(app, "out", out);
  await exec(app, "esbuild", [`main=${entry}`, "--bundle", `--outdir=${folder}`, ...flags]);
  return folder;
}

export const SPLITTING = ["--splitting", "--format=esm"];

export async function viteBuild(app: string, root: string): Promise<string> {
  writePage(root, { script: "/main.js" });
  await exec(app, "vite", ["build", root, `--base=${BASE}`]);
  return join(root, "dist");
}

export const bundlers = {
  async "vite build"(app, page) {
    return serveFolder(await viteBuild(app, join(app, "pages", page)), { base: BASE });
  },
  async "vite dev"(app, page) {
    const root = join(app, "pages", page);
    writePage(root, { script: "/main.js" });
    return startServer(app, "vite", [root, `--base=${BASE}`, "--host=127.0.0.1", "--port=0"]);
  },
  async webpack(app, page) {
    const folder = join(app, "out", `webpack-${page}`);
    await exec(app, "webpack", [`./pages/${page}/main.js`, "--mode=production", "-o", folder]);
    return serveOutput(folder);
  },
  async esbuild(app, page) {
    const flags = [...SPLITTING, "--minify"];
    return serveOutput(await esbuild(app, `pages/${page}/main.js`, `esbuild-${page}`, flags));
  },
} satisfies Record<string, Bundler>;
