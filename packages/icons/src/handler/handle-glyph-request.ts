import { allGlyphs } from "../../generated/all-glyphs.js";
import { revision } from "../../generated/revision.js";
import { iconNames } from "../../icon-names.generated.js";
import type { Glyph } from "../glyphs/glyph.js";
import { MAX_POSITIONS, MAX_QUERY_LENGTH } from "./limits.js";

const POSITIONS = /^\d+(\.\d+)*$/;

function respond(request: Request, status: number, body: object): Response {
  return new Response(request.method === "HEAD" ? null : JSON.stringify(body), {
    status,
    headers: {
      "content-type": "application/json",
      "x-content-type-options": "nosniff",
      // The revision in the URL changes with any glyph, so a good answer never goes stale.
      "cache-control": status === 200 ? "public, max-age=31536000, immutable" : "no-store",
      ...(status === 405 && { allow: "GET, HEAD" }),
    },
  });
}

/**
 * Answers the requests of an app that is built with `delivery: { endpoint }`, at whichever path it
 * is mounted. It never throws: a bad request gets a 4xx status and `{ error }`.
 *
 * @example
 * // app/icons/route.ts, in Next.js
 * export { handleGlyphRequest as GET } from "@icon-contract/icons/handler";
 */
export function handleGlyphRequest(request: Request): Response {
  const refuse = (status: number, error: string): Response => respond(request, status, { error });
  if (request.method !== "GET" && request.method !== "HEAD") {
    return refuse(405, "Only GET and HEAD are allowed.");
  }
  const query = request.url.slice(request.url.indexOf("?") + 1);
  if (query.length > MAX_QUERY_LENGTH) {
    return refuse(414, `The query is longer than ${MAX_QUERY_LENGTH} characters.`);
  }
  const parameters = new URLSearchParams(query);
  const wanted = parameters.get("v");
  const list = parameters.get("i") ?? "";
  if (!wanted || !POSITIONS.test(list)) {
    return refuse(400, "The query must be v=<revision>&i=<positions, separated by dots>.");
  }
  const positions = list.split(".");
  if (positions.length > MAX_POSITIONS) {
    return refuse(414, `A request may ask for ${MAX_POSITIONS} glyphs at most.`);
  }
  if (wanted !== revision) return refuse(409, `This server has revision ${revision}.`);

  const glyphs: Record<string, Glyph> = {};
  for (const position of positions) {
    const name = iconNames[Number(position)];
    if (name === undefined) return refuse(400, `Positions must be below ${iconNames.length}.`);
    glyphs[name] = allGlyphs[name];
  }
  return respond(request, 200, { revision, glyphs });
}
