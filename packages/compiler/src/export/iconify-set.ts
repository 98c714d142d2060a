import { canvasPaint, gridOf } from "@icon-contract/svg/canvas";
import { serializeShapes } from "@icon-contract/svg/serialize-shapes";
import type { CompiledIcon, Contract } from "../model/contract.js";
import { drawingFor, painted, type ExportStyle } from "./export-style.js";

const ICONIFY_NAME = /^[a-z0-9]+(-[a-z0-9]+)*$/;

/** `@acme/icons` is `acme-icons`. */
export function iconifyPrefix(packageName: string): string {
  return (
    packageName
      .toLowerCase()
      .match(/[a-z0-9]+/g)
      ?.join("-") ?? "icons"
  );
}

function aliasesOf(icons: readonly CompiledIcon[]): Record<string, { parent: string }> {
  const names = new Set(icons.map(({ name }) => name));
  const aliases = icons.flatMap(({ name: parent, formerNames, spellings = [] }) =>
    [...formerNames, ...spellings]
      .filter((alias) => ICONIFY_NAME.test(alias) && !names.has(alias))
      .map((alias): [string, { parent: string }] => [alias, { parent }]),
  );
  return Object.fromEntries(aliases);
}

/** The contract in Iconify's JSON format. */
export function iconifySet(
  { name, icons, canvas }: Pick<Contract, "name" | "icons" | "canvas">,
  style: ExportStyle,
): object {
  const entries = icons.map((icon) => {
    // Iconify's `<svg>` has no paint, so the body carries the canvas's.
    const group = {
      tag: "g",
      attributes: canvasPaint(canvas),
      children: drawingFor(icon, style).shapes,
    };
    // Iconify makes ids unique by replacing their text, which must occur nowhere else.
    const body = painted(serializeShapes([group], `${icon.name}_`), style);
    return [icon.name, { body, ...(icon.deprecated !== undefined && { hidden: true }) }];
  });
  const categories: Record<string, string[]> = Object.create(null);
  for (const icon of icons) {
    if (icon.deprecated === undefined) (categories[icon.category] ??= []).push(icon.name);
  }
  return {
    prefix: iconifyPrefix(name),
    width: gridOf(canvas),
    height: gridOf(canvas),
    icons: Object.fromEntries(entries),
    aliases: aliasesOf(icons),
    categories,
  };
}
