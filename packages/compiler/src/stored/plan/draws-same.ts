import type { CompiledIcon } from "../../model/contract.js";
import type { Picture } from "../../pictures/picture-file.js";
import type { OfferedSet } from "../providers/offered-set.js";

/** Whether an icon's artwork is taken from the very export that a picture is. */
export function drawsSame(
  icon: CompiledIcon | undefined,
  picture: Picture,
  set: OfferedSet,
): boolean {
  const source = icon?.regular.source;
  if (source?.package !== set.package || source.props || picture.props) return false;
  const isSameModule = set.module === set.package || source.module === set.module;
  // MUI's glyphs are each the default export of a module of their own.
  const name = source.export === "default" ? source.module?.split("/").at(-1) : source.export;
  return isSameModule && [...picture.exports, ...picture.ids].includes(name ?? "");
}
