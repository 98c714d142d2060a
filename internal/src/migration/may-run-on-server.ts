import { dirname } from "node:path";
import { nearestPackage, packageFields } from "../find-package.js";
import type { ParsedFile } from "./source-file.js";

const FRAMEWORKS = ["next", "waku", "@vitejs/plugin-rsc", "@parcel/rsc"];

/** Whether a file lacks "use client" in a package whose framework has Server Components. */
export function mayRunOnServer({ program }: ParsedFile, path: string): boolean {
  if (program.body.some((it) => "directive" in it && it.directive === "use client")) return false;
  const folder = nearestPackage(dirname(path));
  const { dependencies, devDependencies } = folder ? packageFields(folder) : {};
  return FRAMEWORKS.some((name) => name in Object(dependencies) || name in Object(devDependencies));
}
