import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Contract } from "../contract.js";
import { NAMES_MODULE } from "../emit/names-module.js";
import { generateFiles } from "../generate.js";
import { listFiles } from "./list-files.js";

// Git may have checked the file out with CRLF, or an editor saved it with a byte-order mark.
const normalise = (text: string): string => text.replace(/^\uFEFF/, "").replaceAll("\r\n", "\n");

/** The generated files that a build would change. A missing generated folder is not drift. */
export function findDrift(contract: Contract, root: string): string[] {
  const built = existsSync(join(root, "generated"));
  const expected = new Map(
    generateFiles(contract, root).filter(([path]) => built || path === NAMES_MODULE),
  );
  const stale = [...expected].flatMap(([path, content]) => {
    const file = join(root, path);
    const same = existsSync(file) && normalise(readFileSync(file, "utf8")) === normalise(content);
    return same ? [] : [path];
  });
  const leftOver = listFiles(root, "generated").filter(
    (path) => !expected.has(path) && !path.includes("/."),
  );
  return [...stale, ...leftOver];
}
