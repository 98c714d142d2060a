import { existsSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { ContractError, isExpected, messageOf } from "../../contract-error.js";
import { svgPath, type Variant } from "../../definitions/svg-path.js";
import { importSvg } from "../../svg/import-svg.js";
import type { NewArtwork } from "./new-artwork.js";

function readSvg(file: string): Buffer {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats) throw new ContractError("there is no such file");
    if (stats.isDirectory()) throw new ContractError("this is a folder, not an SVG file");
    const bytes = readFileSync(file);
    // The build imports the copy. Trying it now lets a refusal name the user's own file.
    importSvg(bytes);
    return bytes;
  } catch (cause) {
    if (!isExpected(cause)) throw cause;
    throw new ContractError(`${file}: ${messageOf(cause)}`, { cause });
  }
}

export function fileArtwork(
  name: string,
  sources: { svg: string; svgFilled: string | undefined },
  { root, cwd }: { root: string; cwd: string },
): NewArtwork {
  const files: NewArtwork["files"] = [];

  const copy = (source: string, variant: Variant): string => {
    const bytes = readSvg(resolve(cwd, source));
    const path = `icons/${svgPath(name, variant)}`;
    if (!existsSync(join(root, path))) files.push([path, bytes]);
    else if (!bytes.equals(readFileSync(join(root, path)))) {
      throw new ContractError(
        `${path} already exists with other content. Move or delete it first.`,
      );
    }
    return `{ svg: ${JSON.stringify(svgPath(name, variant))} }`;
  };

  return {
    regular: copy(sources.svg, "regular"),
    filled: sources.svgFilled && copy(sources.svgFilled, "filled"),
    files,
  };
}
