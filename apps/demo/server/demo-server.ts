import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { fileURLToPath } from "node:url";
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

function sendFile(request: IncomingMessage, response: ServerResponse, file: SiteFile): void {
  const useGzip =
    file.gzipped.length < file.body.length &&
    /\bgzip\b/.test(request.headers["accept-encoding"] ?? "");
  const body = useGzip ? file.gzipped : file.body;
  if (useGzip) response.setHeader("content-encoding", "gzip");
  response.writeHead(200, { ...file.headers, "content-length": body.length }).end(body);
}

/** Serves the built pages, and `dataFile` at `/api/screen`. */
export function createDemoServer(dataFile: string): Server {
  const site = readSite(SITE_FOLDER);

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
    } else if (file) {
      sendFile(request, response, file);
    } else if (site.has(page)) {
      response.writeHead(302, { location: page + url.slice(path.length) }).end();
    } else {
      response.writeHead(404).end("Not found. The pages are / and /gallery/.\n");
    }
  });
}
