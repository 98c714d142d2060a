const INSTALL =
  /(^|[\s;&|("'])((npm|pnpm|bun) (\S+ )*?(ci|install|i)|yarn (install|workspaces focus)|yarn(?=\s*($|&&|;|--(frozen|immutable|prod|ignore))))(?![\w:-])[^;&|\n]*/g;

/** A command that installs a project's dependencies. */
export interface Install {
  /** Absent where the command does not say. */
  isProduction: boolean | undefined;
  skipsScripts: boolean;
}

/** The first install of the project in a line of shell. One of a global tool is none. */
export function findInstall(line: string): Install | undefined {
  const command = [...line.matchAll(INSTALL)].find(
    ([text]) => !/\s(-g|--global)\b/.test(text),
  )?.[0];
  if (command === undefined) return undefined;
  const isFull = /--(include[= ]dev|prod(uction)?[= ]false)/.test(command);
  const isProduction = /--(omit[= ]dev|only[= ]prod\w*|prod(uction)?(?![\w-]))|\s-P\b/.test(
    command,
  );
  return {
    isProduction: isFull ? false : isProduction || undefined,
    skipsScripts: /--ignore-scripts(?!=false)|--mode[= ]skip-build/.test(command),
  };
}
