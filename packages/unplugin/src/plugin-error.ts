/** A mistake in the project's set-up. Bundlers print it among other tools' errors. */
export class PluginError extends Error {
  constructor(problem: string) {
    super(`[icon-contract] ${problem}`);
  }
}

/** Hands a warning to the bundler, which prints it. */
export type Warn = (problem: string) => void;

export function warnThrough(report: (error: PluginError) => void): Warn {
  return (problem) => report(new PluginError(problem));
}
