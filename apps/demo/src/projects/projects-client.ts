import type { ProjectsResponse } from "../../server/projects-api.js";

async function request(path: string, init?: RequestInit): Promise<ProjectsResponse> {
  try {
    return await (await fetch(`/api/projects${path}`, init)).json();
  } catch {
    return { error: "The demo's server did not answer. Start it again with npm start." };
  }
}

/** The subset's glyphs travel beside the data, so the icons add no round trip. */
export async function loadProjects(): Promise<ProjectsResponse> {
  // If the module fails, each icon fetches its own glyph.
  const glyphs = import("demo-icons/eager/subsets/project").catch(() => {});
  const [response] = await Promise.all([request(""), glyphs]);
  return response;
}

export function saveIcon(id: string, icon: string | null): Promise<ProjectsResponse> {
  const headers = { "content-type": "application/json" };
  return request(`/${id}`, { method: "PUT", headers, body: JSON.stringify({ icon }) });
}
