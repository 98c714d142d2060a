import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createSecureServer, type Http2Session } from "node:http2";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { handleGlyphRequest } from "@icon-contract/icons/handler";
import { generate } from "selfsigned";
import { globSync } from "tinyglobby";
import { CONTENT_TYPES } from "../../tests/support/static-server.js";
import { ENDPOINT } from "../contenders.js";
import type { FluentIcon } from "./read-icons.js";

/** The time that a link adds to each response, and the rate that all responses share. */
export const LINKS = {
  "40 ms": { delay: 40, megabits: Infinity },
  "40 ms, 10 Mbit/s": { delay: 40, megabits: 10 },
  "150 ms, 1.6 Mbit/s": { delay: 150, megabits: 1.6 },
};

export type Link = keyof typeof LINKS;

export interface SlowServer {
  origin: string;
  /** Applies to every response from now on. */
  setLink(link: Link): void;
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

/** Answers a request in place of the server, or leaves it. */
export type Answer = (url: URL) => Promise<string | undefined>;

/** Serves `site` gzipped from memory over HTTP/2 on loopback, through one of `LINKS`. */
export async function startSlowServer(
  site: string,
  icons: FluentIcon[],
  answer?: Answer,
): Promise<SlowServer> {
  const files = new Map(
    globSync("**", { cwd: site }).map((path) => [
      `/${path}`,
      gzipSync(readFileSync(join(site, path)), { level: 9 }),
    ]),
  );
  const { private: key, cert } = await generate([{ name: "commonName", value: "127.0.0.1" }], {
    algorithm: "sha256",
  });
  const bodyOf = async (url: URL): Promise<Buffer | undefined> => {
    const own = await answer?.(url);
    if (own !== undefined) return gzipSync(own, { level: 9 });
    if (url.pathname === "/app.json") return iconifyBatch(icons, url.searchParams);
    if (url.pathname !== ENDPOINT) return files.get(url.pathname);
    return gzipSync(await handleGlyphRequest(new Request(url)).text(), { level: 9 });
  };
  let link = LINKS["40 ms"];
  let freeAt = 0;
  const server = createSecureServer({ key, cert }, async (request, response) => {
    const url = new URL(request.url, "https://127.0.0.1");
    const body = await bodyOf(url);
    const now = performance.now();
    const transfer = ((body?.length ?? 0) * 8) / (link.megabits * 1000);
    freeAt = Math.max(freeAt, now + link.delay) + transfer;
    await setTimeout(freeAt - now);
    if (!body) return void response.writeHead(404).end();
    response.writeHead(200, {
      "content-type": CONTENT_TYPES[extname(url.pathname) || ".json"],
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
    setLink: (name) => void (link = LINKS[name]),
    close() {
      server.close();
      for (const session of sessions) session.destroy();
    },
  };
}
