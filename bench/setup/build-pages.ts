import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run, type Output } from "../../tests/support/run.js";
import { BUILT, MENU_SIZE, type Contender } from "../contenders.js";

export function sitePath(project: string, id: Contender | "" = ""): string {
  return join(project, "site", id);
}

export function viteBuild(project: string, args: string[]): Promise<Output> {
  const vite = ["node_modules/vite/bin/vite.js", "build", "--logLevel", "error"];
  return run(process.execPath, [...vite, ...args], { cwd: project });
}

export async function buildPage(project: string, id: Contender): Promise<void> {
  const outDir = sitePath(project, id);
  await viteBuild(project, [
    `pages/${id}`,
    "--base",
    `/${id}/`,
    "--outDir",
    outDir,
    "--emptyOutDir",
  ]);
}

export async function renderOnServer(
  project: string,
  id: Contender,
  count: number,
): Promise<{ time: number; html: string }> {
  const args = ["server/render-on-server.js", id, String(count)];
  const env = { NODE_ENV: "production" };
  return JSON.parse((await run(process.execPath, args, { cwd: project, env })).stdout);
}

export async function buildPages(project: string): Promise<void> {
  for (const id of BUILT) await buildPage(project, id);
  await viteBuild(project, ["--ssr", "render-on-server.jsx", "--outDir", "server"]);

  const { html } = await renderOnServer(project, "contract", MENU_SIZE);
  const page = join(sitePath(project, "server-rendered"), "index.html");
  cpSync(join(sitePath(project, "contract"), "index.html"), page);
  // A script waits for the stylesheet above it, as the first paint does.
  const root = `<div id="root">${html}</div><script>parsedAt = performance.now()</script>`;
  writeFileSync(page, readFileSync(page, "utf8").replace('<div id="root"></div>', "") + root);
}
