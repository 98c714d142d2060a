/** What a command knows of the world around it. */
export interface CommandContext {
  /** The folder of the icons package. */
  root: string;
  /** Where the user ran the command. */
  cwd: string;
  log: (line: string) => void;
  warn: (line: string) => void;
  /** Builds `dist` under `root`. */
  buildDist: () => Promise<void>;
}

export interface Command {
  /** The synopsis, a blank line, and the details. */
  help: string;
  run: (args: string[], context: CommandContext) => Promise<void>;
}

/** The command line itself is wrong, as opposed to what it asks for. */
export class UsageError extends Error {
  override name = "UsageError";
}
