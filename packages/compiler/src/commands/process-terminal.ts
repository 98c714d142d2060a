import type { Terminal } from "./command.js";

/** Work that is done sooner shows no progress. */
const QUIET_MS = 1000;
const CLEAR_LINE = "\r\u001B[K";

/** The process's own streams. Progress rewrites one line on a terminal, and adds a few to a log. */
export function processTerminal(cwd: string): Terminal {
  const { stdout, stderr } = process;
  for (const stream of [stdout, stderr]) {
    // A reader such as `head` may leave early, and the command still has its files to finish.
    stream.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code !== "EPIPE") throw error;
    });
  }
  let nextLine: number | undefined;
  let isShowing = false;

  const print = (write: (line: string) => void) => (line: string) => {
    if (isShowing) stderr.write(CLEAR_LINE);
    isShowing = false;
    // A watcher's next build is new work.
    nextLine = undefined;
    write(line);
  };

  return {
    cwd,
    log: print(console.log),
    warn: print(console.error),
    progress(task, done, total) {
      const now = performance.now();
      nextLine ??= now + QUIET_MS;
      if (now < nextLine) return;
      nextLine = now + (stderr.isTTY ? 100 : 2000);
      const line = `${task}: ${done.toLocaleString("en")} of ${total.toLocaleString("en")}`;
      stderr.write(stderr.isTTY ? CLEAR_LINE + line : `${line}\n`);
      isShowing = stderr.isTTY;
    },
  };
}
