import { parseArgs, type ParseArgsConfig } from "node:util";
import { messageOf } from "../messages/contract-error.js";
import { UsageError } from "./command.js";

/** `parseArgs`, with its complaints as usage errors. */
export function parseArguments<T extends ParseArgsConfig>(
  config: T,
): ReturnType<typeof parseArgs<T>> {
  try {
    return parseArgs(config);
  } catch (cause) {
    // No name starts with a hyphen, so Node's advice on how to pass such a word would mislead.
    const message = messageOf(cause).replace(/ To specify a positional argument.*/s, "");
    throw new UsageError(message, { cause });
  }
}
