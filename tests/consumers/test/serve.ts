import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { binPath, outsideEnv } from "../../support/run.js";

export interface Served {
  /** Ends in a slash. */
  url: string;
  close(): Promise<void>;
}

export function writePage(folder: string, { script, stylesheet, body = "" }: PageParts): void {
  const link = stylesheet ? `<link rel="stylesheet" href="${stylesheet}">` : "";
  writeFileSync(
    join(folder, "index.html"),
    `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">${link}` +
      `<div id="root">${body}</div><script type="module" src="${script}"></script>`,
  );
}

interface PageParts {
  script: string;
  stylesheet?: string | false;
  body?: string;
}

/** Starts one of the consumer's own servers, and waits for it to print its loopback address. */
export async function startServer(
  app: string,
  command: string,
  args: string[],
  env = {},
): Promise<Served> {
  const child = spawn(binPath(app, command), args, { cwd: app, env: { ...outsideEnv(), ...env } });
  const exited = once(child, "exit");
  let output = "";

  const url = await new Promise<string>((resolve, reject) => {
    const read = (text: string): void => {
      output += text;
      const [, address] = /(http:\/\/127\.0\.0\.1:\d+\S*)\s/.exec(output) ?? [];
      if (address) resolve(address.replace(/\/?$/, "/"));
    };
    child.stdout.setEncoding("utf8").on("data", read);
    child.stderr.setEncoding("utf8").on("data", read);
    exited.then(() => reject(new Error(`${command} stopped early:\n${output}`)), reject);
  });

  return {
    url,
    async close() {
      child.kill();
      await exited;
    },
  };
}
