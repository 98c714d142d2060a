import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { readSvgFile, trySvg } from "../artwork/svg-file.js";
import { ContractError, isExpected, messageOf } from "../messages/contract-error.js";
import { svgPath, type Variant } from "../model/svg-path.js";
import type { Canvas } from "@icon-contract/svg/canvas";
import type { ColorMode } from "@icon-contract/svg/color-mode";
import type { NewArtwork } from "./new-artwork.js";

function readSvg(file: string, colors?: ColorMode, canvas?: Canvas): Buffer {
  try {
    if (!existsSync(file)) throw new ContractError("there is no such file");
    const bytes = readSvgFile(file);
    trySvg(bytes, colors, { canvas });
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
  colors?: ColorMode,
  canvas?: Canvas,
): NewArtwork {
  const files: NewArtwork["files"] = [];

  const copy = (source: string, variant: Variant): string => {
    const bytes = readSvg(resolve(cwd, source), colors, canvas);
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
