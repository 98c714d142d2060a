import type { IncomingMessage, ServerResponse } from "node:http";
import { createRequire } from "node:module";
import { join, sep } from "node:path";
import type { FoundContract } from "@icon-contract/contracts/find-contracts";
import { packageFields } from "@icon-contract/project/find-package";
import { readGlyphs } from "./contract/read-glyphs.js";

type Handler = (request: Request) => Response;

export type Middleware = (
  request: IncomingMessage,
  response: ServerResponse,
  next: (error?: unknown) => void,
) => void;

/** The contract's own handler. It is required, because an import could not follow a rebuild. */
function loadHandler(folder: string): Handler {
  const require = createRequire(join(folder, "package.json"));
  const built = join(folder, "dist", "cjs") + sep;
  for (const file of Object.keys(require.cache)) {
    if (file.startsWith(built)) Reflect.deleteProperty(require.cache, file);
  }
  return require(`${String(packageFields(folder).name)}/handler`).handleGlyphRequest;
}

/** Answers `endpoint` in a dev or preview server, from the one contract that `served` gives. */
export function endpointMiddleware(
  endpoint: string,
  served: () => Promise<FoundContract[]>,
): Middleware {
  let contracts: Promise<FoundContract[]> | undefined;
  let loaded: { revision: string; handle: Handler } | undefined;

  async function answer({ url, method }: IncomingMessage, response: ServerResponse): Promise<void> {
    const [{ folder = "" } = {}] = await (contracts ??= served());
    const { revision } = readGlyphs(folder);
    if (loaded?.revision !== revision) loaded = { revision, handle: loadHandler(folder) };
    const result = loaded.handle(new Request(`http://localhost${url}`, { method }));
    const body = await result.text();
    response.writeHead(result.status, Object.fromEntries(result.headers)).end(body);
  }

  return (request, response, next) => {
    // The app may have a page at the same path.
    const wantsPage = request.headers.accept?.includes("text/html");
    if (request.url?.split("?", 1)[0] !== endpoint || wantsPage) return next();
    answer(request, response).catch(next);
  };
}
