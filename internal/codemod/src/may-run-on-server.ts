import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { nearestPackage, packageFields } from "@icon-contract/project/find-package";
import type { ParsedFile } from "./source-file.js";

const FRAMEWORKS = ["waku", "@vitejs/plugin-rsc", "@parcel/rsc"];

/** Whether a file lacks "use client" in a package whose framework has Server Components. */
export function mayRunOnServer({ program }: ParsedFile, path: string): boolean {
  const folder = nearestPackage(dirname(path));
  const isClient = program.body.some((it) => "directive" in it && it.directive === "use client");
  if (!folder || isClient) return false;
  const { dependencies, devDependencies } = packageFields(folder);
  const lists = (name: string): boolean =>
    name in Object(dependencies) || name in Object(devDependencies);
  const hasAppRouter = ["app", "src/app"].some((it) => existsSync(join(folder, it)));
  return (lists("next") && hasAppRouter) || FRAMEWORKS.some(lists);
}
