import { readFileSync } from "node:fs";
import { join } from "node:path";
import { teamApp } from "../../test/team.js";
import { bar } from "../../test/workspace.js";

/** A team's app with a draft for each name, each with a bar of its own width. */
export async function appWithDrafts(names: string[], taken: string | string[] = "all") {
  const app = await teamApp(taken);
  for (const [index, name] of names.entries()) app.write(`../art/${name}.svg`, bar(index + 6));
  if (names.length > 0) await app.succeed("import", "art");
  return Object.assign(app, {
    writeCode: (path: string, content: string | Uint8Array) => app.write(`../${path}`, content),
    code: (path: string) => app.read(`../${path}`),
    bytes: (path: string) => readFileSync(join(app.repository, path)),
    /** The shapes that a name draws. */
    shapes: (name: string) => app.picture(name).replace(/<svg[^>]*>/, ""),
  });
}

/** A module that draws these names. */
export function drawing(...names: string[]) {
  const tags = names.map((name) => `  <Icon name="${name}" />,\n`).join("");
  return `import { Icon } from "@acme/icons";\nexport const icons = [\n${tags}];\n`;
}
