import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { parseJson } from "@icon-contract/gallery/json";
import { decodeTextStrictly } from "@icon-contract/project/decode-text";
import { z } from "zod";

export interface Project {
  id: string;
  title: string;
  /** A string like any other column's. It may be from an older or a newer contract. */
  icon: string | null;
}

const PROJECTS: Project[] = [
  { id: "website", title: "Website relaunch", icon: "web" },
  { id: "mobile", title: "Mobile app", icon: "mobile" },
  { id: "billing", title: "Usage billing", icon: "payment" },
  { id: "research", title: "Customer research", icon: "experiment" },
  { id: "offsite", title: "Spring offsite", icon: null },
];

const iconsById = z.record(z.string(), z.string().nullable());

function readIcons(file: string): z.infer<typeof iconsById> {
  if (!existsSync(file)) return {};
  try {
    return iconsById.parse(parseJson(decodeTextStrictly(readFileSync(file))));
  } catch (cause) {
    const problem = `${file} must be a JSON object of ids and icon names. Mend it, or delete it.`;
    throw new Error(problem, { cause });
  }
}

/** The projects, with the icons that `file`, the demo's database, has for them. */
export function readProjects(file: string): Project[] {
  const icons = readIcons(file);
  return PROJECTS.map((project) => {
    const icon = icons[project.id];
    return icon === undefined ? project : { ...project, icon };
  });
}

// Synchronous, so that two requests cannot undo each other.
export function storeIcon(file: string, id: string, icon: string | null): void {
  writeFileSync(`${file}.new`, `${JSON.stringify({ ...readIcons(file), [id]: icon }, null, 2)}\n`);
  renameSync(`${file}.new`, file);
}
