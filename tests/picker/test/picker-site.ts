import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "vite";
import { afterAll, onTestFinished } from "vitest";
import { run, workspaceRoot } from "../../support/run.js";
import { serveFolder, type Intercept } from "../../support/static-server.js";

const COMPILER = join(workspaceRoot, "packages/compiler/bin/icon-contract.js");
const PACKAGES = ["react", "react-dom", "lucide-react", "vite", "@icon-contract", "@sinonjs"];

/** An app that has the built packages, for the length of a test file. */
export function tempApp(): string {
  const app = realpathSync(mkdtempSync(join(tmpdir(), "icon-picker-")));
  afterAll(() => rmSync(app, { recursive: true, force: true }));
  mkdirSync(join(app, "node_modules"));
  for (const name of PACKAGES) {
    const installed = realpathSync(join(workspaceRoot, "node_modules", name));
    symlinkSync(installed, join(app, "node_modules", name), "junction");
  }
  return app;
}

export const iconContract = (app: string, ...args: string[]) =>
  run(process.execPath, [COMPILER, ...args], { cwd: app });

/** Bundles picker-kit.js for a contract that `app` has, with React's development build. */
export async function buildSite(
  app: string,
  contract: string,
  { plugins = [], out = "site" } = {},
) {
  const outDir = join(app, out);
  const fromApp = {
    name: "from-app",
    enforce: "pre",
    resolveId(id) {
      if (!id.startsWith("#contract")) return undefined;
      return this.resolve(id.replace("#contract", contract), join(app, "main.js"));
    },
  };
  await build({
    configFile: false,
    logLevel: "error",
    root: app,
    plugins: [fromApp, ...plugins],
    define: { "process.env.NODE_ENV": '"development"' },
    build: {
      outDir,
      reportCompressedSize: false,
      rolldownOptions: {
        input: fileURLToPath(new URL("picker-kit.js", import.meta.url)),
        output: { entryFileNames: "kit.js", assetFileNames: "kit[extname]" },
      },
    },
  });
  return outDir;
}

interface PageOptions {
  html?: string;
  dir?: string;
  headers?: Record<string, string>;
  intercept?: Intercept;
}

/** Serves a built site for the length of a test. `lazy` lists what it fetched after its entry. */
export async function serveSite(site: string, options: PageOptions = {}) {
  const { html = "", dir = "ltr", headers, intercept } = options;
  const page = `<!doctype html><html lang="en" dir="${dir}"><meta charset="utf-8"><title>Picker</title>
<meta name="viewport" content="width=device-width"><link rel="stylesheet" href="/kit.css">
<main><h1>Project</h1><div id="root">${html}</div></main><script type="module" src="/kit.js"></script>`;
  const server = await serveFolder(site, {
    intercept(request, response, next) {
      if (request.url !== "/") return intercept ? intercept(request, response, next) : next();
      response.writeHead(200, { "content-type": "text/html", ...headers }).end(page);
    },
  });
  onTestFinished(server.close);
  const lazy = () =>
    server.requests.flatMap((path) => /^\/assets\/(.*)-[\w-]{8}\.js$/.exec(path)?.[1] ?? []);
  return { url: server.url, lazy };
}
