/** A mistake in the project's set-up. Bundlers print it among other tools' errors. */
export class PluginError extends Error {
  constructor(problem: string) {
    super(`[icon-contract] ${problem}`);
  }
}
