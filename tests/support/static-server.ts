import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";

export const CONTENT_TYPES: Record<string, string> = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".svg": "image/svg+xml",
};

/** Answers a request itself, or calls `next`, now or later, to have the file served. */
export type Intercept = (
  request: IncomingMessage,
  response: ServerResponse,
  next: () => void,
) => void;

export interface StaticServer {
  /** The address of the folder, ending in a slash. */
  url: string;
  /** The path of every request so far. */
  requests: string[];
  close(): Promise<void>;
}

/** Serves a folder on a free loopback port, under `base`, with caching off. */
export async function serveFolder(
  folder: string,
  { base = "/", intercept }: { base?: string; intercept?: Intercept } = {},
): Promise<StaticServer> {
  const requests: string[] = [];
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? "/", "http://127.0.0.1");
    if (pathname === "/favicon.ico") return void response.writeHead(204).end();
    requests.push(pathname);
    response.setHeader("cache-control", "no-store");

    function next(): void {
      if (!pathname.startsWith(base)) return void response.writeHead(404).end();
      const file = join(folder, pathname.slice(base.length) || "index.html");
      readFile(file).then(
        (body) =>
          response.writeHead(200, { "content-type": CONTENT_TYPES[extname(file)] ?? "" }).end(body),
        () => response.writeHead(404).end(),
      );
    }
    if (intercept) intercept(request, response, next);
    else next();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    requests,
    async close() {
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      await closed;
    },
  };
}
