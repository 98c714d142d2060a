import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import type { OutgoingHttpHeaders } from "node:http";
import { extname, join, sep } from "node:path";
import { gzipSync } from "node:zlib";
import { z } from "zod";

const TYPES: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".svg": "image/svg+xml",
};

export interface SiteFile {
  headers: OutgoingHttpHeaders;
  body: Buffer;
  gzipped: Buffer;
}

/** The built pages and assets by URL path. They are held in memory, so no URL reaches the disk. */
export function readSite(folder: string): Map<string, SiteFile> {
  const mapFile = join(folder, "glyph-map.json");
  if (!existsSync(mapFile)) throw new Error("The demo is not built. Run `npm start`.");
  const iconOf = z.record(z.string(), z.string()).parse(JSON.parse(readFileSync(mapFile, "utf8")));

  const site = new Map<string, SiteFile>();
  for (const entry of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    if (!statSync(join(folder, entry)).isFile()) continue;
    const path = entry.replaceAll(sep, "/");
    const body = readFileSync(join(folder, entry));
    const headers: OutgoingHttpHeaders = {
      "content-type": TYPES[extname(path)] ?? "application/octet-stream",
      "cache-control": path.startsWith("assets/") ? "max-age=31536000, immutable" : "no-cache",
      vary: "accept-encoding",
    };
    // Resource Timing exposes this header, so the page can name each glyph without the whole map.
    const icons = path.includes("/glyph-pack-") ? "*" : iconOf[path];
    if (icons) headers["server-timing"] = `icon;desc="${icons}"`;
    site.set(`/${path.replace(/index\.html$/, "")}`, { headers, body, gzipped: gzipSync(body) });
  }
  return site;
}
