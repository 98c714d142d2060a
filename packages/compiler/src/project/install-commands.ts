const INSTALL =
  /(^|[\s;&|("'])((npm|pnpm|bun) (\S+ )*?(ci|install|i)|yarn (install|workspaces focus)|yarn(?=\s*($|&&|;|--(frozen|immutable|prod|ignore))))(?![\w:-])(?<flags>[^;&|\n]*)/g;

/** A command that installs a project's dependencies. */
export interface Install {
  isProduction: boolean;
  skipsScripts: boolean;
}

/** The first install of the project in a line of shell. One of a global tool is none. */
export function findInstall(line: string): Install | undefined {
  const command = [...line.matchAll(INSTALL)].find(
    ([text]) => !/\s(-g|--global)\b/.test(text),
  )?.[0];
  if (command === undefined) return undefined;
  return {
    isProduction:
      /--(omit[= ]dev|only[= ]prod\w*|prod(uction)?(?![\w=-])|prod\w*=true)|\s-P\b/.test(command),
    skipsScripts: /--ignore-scripts(?!=false)|--mode[= ]skip-build/.test(command),
  };
}
