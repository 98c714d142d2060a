import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { handleGlyphRequest } from "@icon-contract/icons/handler";
import { ENDPOINT } from "./endpoint-path.js";
import { readScreen } from "./read-screen.js";
import { readSite, type SiteFile } from "./read-site.js";

const SITE_FOLDER = fileURLToPath(new URL("../dist", import.meta.url));

async function sendScreen(response: ServerResponse, dataFile: string): Promise<void> {
  const body = await readScreen(dataFile);
  response.writeHead("error" in body ? 500 : 200, {
    "content-type": "application/json; charset=utf-8",
    "cache-control": "no-store",
  });
  response.end(JSON.stringify(body));
}

function sendFile(
  request: IncomingMessage,
  response: ServerResponse,
  file: SiteFile,
  status = 200,
): void {
  const useGzip =
    file.gzipped.length < file.body.length &&
    /\bgzip\b/.test(request.headers["accept-encoding"] ?? "");
  const body = useGzip ? file.gzipped : file.body;
  if (useGzip) response.setHeader("content-encoding", "gzip");
  response.writeHead(status, { ...file.headers, "content-length": body.length }).end(body);
}

async function sendGlyphs(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const answer = handleGlyphRequest(new Request(`http://localhost${request.url}`));
  const body = Buffer.from(await answer.arrayBuffer());
  const names = Object.keys(JSON.parse(body.toString()).glyphs ?? {});
  const headers = {
    ...Object.fromEntries(answer.headers),
    vary: "accept-encoding",
    // Only for the page's panel, which lists what each request brought.
    "server-timing": `icon;desc="${names.join(" ")}"`,
  };
  sendFile(request, response, { headers, body, gzipped: gzipSync(body) }, answer.status);
}

/** Serves the built pages, the glyph endpoint, and `dataFile` at `/api/screen`. */
export function createDemoServer(dataFile: string, siteFolder = SITE_FOLDER): Server {
  const site = readSite(siteFolder);

  return createServer((request, response) => {
    const url = request.url ?? "/";
    const path = url.replace(/\?.*/, "");
    const page = path.replace(/\/(index\.html)?$/, "") + "/";
    const file = site.get(path);
    response.setHeader("content-security-policy", "default-src 'self'; img-src 'self' data:");
    response.setHeader("content-type", "text/plain; charset=utf-8");

    if (request.method !== "GET" && request.method !== "HEAD") {
      response.writeHead(405, { allow: "GET, HEAD" }).end("Only GET and HEAD are allowed.\n");
    } else if (path === "/api/screen") {
      void sendScreen(response, dataFile);
    } else if (path === ENDPOINT) {
      void sendGlyphs(request, response);
    } else if (file) {
      sendFile(request, response, file);
    } else if (site.has(page)) {
      response.writeHead(302, { location: page + url.slice(path.length) }).end();
    } else {
      response.writeHead(404).end("Not found. The pages are / and /gallery/.\n");
    }
  });
}
