import type { Progress } from "../messages/progress.js";

/** Where the user is, and how to speak to them. */
export interface Terminal {
  cwd: string;
  log: (line: string) => void;
  warn: (line: string) => void;
  progress?: Progress | undefined;
}

export interface CommandContext extends Terminal {
  /** The contract's folder. It is looked for when first read, which throws if there is none. */
  readonly root: string;
  /** What this project types to run a command, such as `npx icon-contract`. */
  program: string;
}

export interface Command {
  /** The synopsis without the program's name, a blank line, and the details. */
  help: string;
  /** Help that depends on the contract. It is left out where there is none. */
  moreHelp?: (context: CommandContext) => Promise<string>;
  run: (args: string[], context: CommandContext) => Promise<void>;
}

/** The command line itself is wrong, as opposed to what it asks for. */
export class UsageError extends Error {
  override name = "UsageError";
}
