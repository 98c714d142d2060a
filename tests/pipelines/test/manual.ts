import { readFileSync } from "node:fs";
import { join } from "node:path";
import { workspaceRoot } from "../../support/run.js";

const read = (page: string) => readFileSync(join(workspaceRoot, "docs", page), "utf8");

/** A page's blocks of commands and its Dockerfiles, each under its heading. */
export function blocksOf(page: string): Record<string, string> {
  const sections = read(page).split(/^## /m);
  return Object.fromEntries(
    sections.flatMap((section) => {
      const blocks = [...section.matchAll(/^```(?:sh|dockerfile)\n(.*?)^```/gms)];
      return blocks.map(([, text]) => [section.split("\n")[0], text]);
    }),
  );
}

export const recipes = blocksOf("ci-docker-monorepos.md");

/** The commands in a package manager's row of the table of installs. */
export function installsOf(manager: string) {
  const row = new RegExp(`^\\| ${manager}\\b.*install.*$`, "im");
  const [cells] = row.exec(read("ci-docker-monorepos.md"));
  const [frozen, scriptless, production] = [...cells.matchAll(/`(.*?)`/g)].map(([, it]) => it);
  return { frozen, scriptless, production };
}
