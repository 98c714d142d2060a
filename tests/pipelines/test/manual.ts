import { readFileSync } from "node:fs";
import { join } from "node:path";
import { workspaceRoot } from "../../support/run.js";

const page = readFileSync(join(workspaceRoot, "docs/ci-docker-monorepos.md"), "utf8");

/** The page's blocks of commands and its Dockerfiles, each under its heading. */
export const recipes: Record<string, string> = Object.fromEntries(
  page
    .split(/^#+ (?=[A-Za-z].*\n\n)/m)
    .flatMap((section) =>
      [...section.matchAll(/^```(?:sh|dockerfile)\n(.*?)^```/gms)].map(([, text]) => [
        section.split("\n")[0],
        text,
      ]),
    ),
);

/** The commands in a package manager's row of the page's table of installs. */
export function installsOf(manager: string) {
  const row = new RegExp(`^\\| ${manager}\\b.*install.*$`, "im").exec(page)?.[0] ?? "";
  const [frozen, scriptless, production] = [...row.matchAll(/`(.*?)`/g)].map(([, it]) => it);
  return { frozen, scriptless, production };
}
