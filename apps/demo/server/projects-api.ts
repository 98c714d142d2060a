import type { IncomingMessage } from "node:http";
import { createRequire } from "node:module";
import { json } from "node:stream/consumers";
import { Ajv2020 } from "ajv/dist/2020.js";
import { readProjects, storeIcon, type Project } from "./project-store.js";

// The backend knows the contract only by these two files, as one in any other language would.
const require = createRequire(import.meta.url);
const { contractVersion }: { contractVersion: string } = require("demo-icons/contract.json");
const iconSchema: object = require("demo-icons/subsets/project.schema.json");

const isChange = new Ajv2020().compile<{ icon: string | null }>({
  type: "object",
  required: ["icon"],
  properties: { icon: { anyOf: [iconSchema, { type: "null" }] } },
});

/** The body of every answer under `/api/projects`. */
export type ProjectsResponse = { contractVersion: string; projects: Project[] } | { error: string };

type Answer = [status: number, body: ProjectsResponse];

async function answer(request: IncomingMessage, id: string, file: string): Promise<Answer> {
  if (request.method !== (id ? "PUT" : "GET")) {
    return [405, { error: "Use GET /api/projects, or PUT /api/projects/<id>." }];
  }
  if (id) {
    const isKnown = readProjects(file).some((project) => project.id === id);
    if (!isKnown) return [404, { error: `There is no project ${JSON.stringify(id)}.` }];
    const change = await json(request).catch(() => undefined);
    if (change === undefined) return [400, { error: "The body is not JSON." }];
    if (!isChange(change)) {
      return [422, { error: '"icon" must be a name of the subset "project", or null.' }];
    }
    storeIcon(file, id, change.icon);
  }
  return [200, { contractVersion, projects: readProjects(file) }];
}

/** Lists the projects, or with an `id` validates and stores that project's icon. */
export function answerProjects(
  request: IncomingMessage,
  id: string,
  file: string,
): Promise<Answer> {
  return answer(request, id, file).catch((error: unknown) => [
    500,
    { error: error instanceof Error ? error.message : String(error) },
  ]);
}
