import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createSecureServer, type Http2Session } from "node:http2";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { generate } from "selfsigned";
import { globSync } from "tinyglobby";
import { CONTENT_TYPES } from "../../tests/support/static-server.js";
import type { FluentIcon } from "./read-icons.js";

const DELAY_MS = 40;

export interface SlowServer {
  origin: string;
  close(): void;
}

/** What Iconify's API answers to `/app.json?icons=a,b`. */
function iconifyBatch(icons: FluentIcon[], query: URLSearchParams): Buffer {
  const wanted = query.get("icons")?.split(",") ?? [];
  const bodies = icons
    .filter(({ name }) => wanted.includes(name))
    .map(({ name, outlines }) => [
      name,
      { body: `<path fill="currentColor" d="${outlines[0]}"/>` },
    ]);
  const batch = { prefix: "app", width: 20, height: 20, icons: Object.fromEntries(bodies) };
  return gzipSync(JSON.stringify(batch), { level: 9 });
}

/** Serves `site` gzipped from memory over HTTP/2 on loopback, and delays every response. */
export async function startSlowServer(site: string, icons: FluentIcon[]): Promise<SlowServer> {
  const files = new Map(
    globSync("**", { cwd: site }).map((path) => [
      `/${path}`,
      gzipSync(readFileSync(join(site, path)), { level: 9 }),
    ]),
  );
  const { private: key, cert } = await generate([{ name: "commonName", value: "127.0.0.1" }], {
    algorithm: "sha256",
  });
  const server = createSecureServer({ key, cert }, async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, "https://127.0.0.1");
    const body = pathname === "/app.json" ? iconifyBatch(icons, searchParams) : files.get(pathname);
    await setTimeout(DELAY_MS);
    if (!body) return void response.writeHead(404).end();
    response.writeHead(200, {
      "content-type": CONTENT_TYPES[extname(pathname)],
      "content-encoding": "gzip",
      // Isolation gives the page a clock that is good to 5 µs instead of 100.
      "cross-origin-opener-policy": "same-origin",
      "cross-origin-embedder-policy": "require-corp",
    });
    response.end(body);
  });
  const sessions: Http2Session[] = [];
  server.on("session", (session) => sessions.push(session));
  await once(server.listen(0, "127.0.0.1"), "listening");

  return {
    origin: `https://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close() {
      server.close();
      for (const session of sessions) session.destroy();
    },
  };
}
