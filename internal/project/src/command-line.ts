import { ancestors, packageFields } from "./find-package.js";
import { packageManagerOf } from "./package-manager.js";

const RUNNERS = { npm: "npx", pnpm: "pnpm", yarn: "yarn", bun: "bunx" };
const ADD = { npm: "install --save-dev", pnpm: "add --save-dev", yarn: "add -D", bun: "add -D" };

/** `text` as one word of a command. Double quotes where they do, since cmd.exe has no others. */
export function shellWord(text: string): string {
  if (/^[\w@./:+-]+$/.test(text)) return text;
  return /["$`\\!]/.test(text) ? `'${text.replaceAll("'", `'\\''`)}'` : `"${text}"`;
}

/**
 * What someone in the project of `folder` types to run the compiler: `npx icon-contract`, say, or
 * `pnpm icons` where a script of that name stands for it.
 */
export function commandLine(folder: string): string {
  const manager = packageManagerOf(folder);
  const hasScript = ancestors(folder).some((project) =>
    /icon-contract(\.ts)?$/.test(String(Object(packageFields(project).scripts).icons)),
  );
  // npm would take a script's options for its own.
  return hasScript && manager !== "npm" ? `${manager} icons` : `${RUNNERS[manager]} icon-contract`;
}

/** The command that adds a development dependency to the project of `folder`. */
export function installCommand(folder: string, name: string): string {
  const manager = packageManagerOf(folder);
  return `${manager} ${ADD[manager]} ${shellWord(name)}`;
}
