import { cpSync, mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { viteConfig } from "../../tests/support/package-bytes.js";
import { run, workspaceRoot } from "../../tests/support/run.js";
import { viteBuild } from "./build-pages.js";
import { writeFiles } from "./write-files.js";

const COMPILER = join(workspaceRoot, "packages/compiler/bin/icon-contract.js");
const SHARED = ["react", "react-dom", "vite", "lucide-react", "@iconify", "@icon-contract"];

/** A page of `bench/picker-pages`, and the options of our plugin if it is built with it. */
export interface PageSource {
  source: string;
  plugin?: object;
}

export interface ContractApp {
  folder: string;
  iconContract(...args: string[]): Promise<unknown>;
  /** Builds each page into a folder of its id, and gives the folder that holds them all. */
  buildPages(pages: Record<string, PageSource>): Promise<string>;
}

/** An app beside `project`, with the same packages and an empty contract named `bench-icons`. */
export async function contractApp(project: string, name: string): Promise<ContractApp> {
  const folder = join(dirname(project), name);
  const link = (target: string, as: string): void =>
    symlinkSync(realpathSync(target), join(folder, "node_modules", as), "junction");
  const iconContract = (...args: string[]): Promise<unknown> =>
    run(process.execPath, [COMPILER, ...args], { cwd: folder });

  cpSync(new URL("../picker-pages", import.meta.url), folder, { recursive: true });
  writeFiles(folder, { "package.json": '{ "name": "app", "private": true, "type": "module" }' });
  mkdirSync(join(folder, "node_modules"));
  for (const shared of SHARED) link(join(project, "node_modules", shared), shared);
  link(join(workspaceRoot, "node_modules/@tabler"), "@tabler");
  await iconContract("init", "icons", "--name", "bench-icons", "--empty");
  link(join(folder, "icons"), "bench-icons");

  async function buildPages(pages: Record<string, PageSource>): Promise<string> {
    const site = join(folder, "site");
    for (const [id, { source, plugin }] of Object.entries(pages)) {
      writeFiles(folder, {
        [`pages/${id}/index.html`]: `<!doctype html><link rel="icon" href="data:,"><div id="root"></div><script type="module" src="./main.js"></script>`,
        [`pages/${id}/main.js`]: `import "../../${source}";`,
        ...(plugin && { [`pages/${id}/vite.config.js`]: viteConfig(plugin) }),
      });
      await viteBuild(folder, [`pages/${id}`, "--base", `/${id}/`, "--outDir", join(site, id)]);
    }
    return site;
  }
  return { folder, iconContract, buildPages };
}
