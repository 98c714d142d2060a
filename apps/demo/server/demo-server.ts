import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { handleGlyphRequest } from "@icon-contract/icons/handler";
import { ENDPOINT } from "./endpoint-path.js";
import { answerProjects } from "./projects-api.js";
import { readScreen } from "./read-screen.js";
import { readSite, type SiteFile } from "./read-site.js";

const SITE_FOLDER = fileURLToPath(new URL("../dist", import.meta.url));

function sendJson(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, {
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

/** Serves the built pages, the glyph endpoint, `dataFile` at `/api/screen`, and the projects. */
export function createDemoServer(dataFile: string, siteFolder = SITE_FOLDER): Server {
  const site = readSite(siteFolder);
  const projectsFile = join(dirname(dataFile), "project-icons.json");

  return createServer((request, response) => {
    const url = request.url ?? "/";
    const path = url.replace(/\?.*/, "");
    const page = path.replace(/\/(index\.html)?$/, "") + "/";
    const file = site.get(path);
    response.setHeader("content-security-policy", "default-src 'self'; img-src 'self' data:");
    response.setHeader("content-type", "text/plain; charset=utf-8");

    const [isProjects, id = ""] = /^\/api\/projects(?:\/(.*))?$/.exec(path) ?? [];
    if (isProjects) {
      void answerProjects(request, id, projectsFile).then((it) => sendJson(response, ...it));
    } else if (request.method !== "GET" && request.method !== "HEAD") {
      response.writeHead(405, { allow: "GET, HEAD" }).end("Only GET and HEAD are allowed.\n");
    } else if (path === "/api/screen") {
      void readScreen(dataFile).then((it) => sendJson(response, "error" in it ? 500 : 200, it));
    } else if (path === ENDPOINT) {
      void sendGlyphs(request, response);
    } else if (file) {
      sendFile(request, response, file);
    } else if (site.has(page)) {
      response.writeHead(302, { location: page + url.slice(path.length) }).end();
    } else {
      response.writeHead(404).end("Not found. The pages are /, /projects/ and /gallery/.\n");
    }
  });
}
