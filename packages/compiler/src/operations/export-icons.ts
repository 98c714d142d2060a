import { existsSync, mkdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { ancestors } from "@icon-contract/project/find-package";
import { standaloneSvg } from "@icon-contract/svg/standalone-svg";
import { drawingFor, painted, type ExportStyle } from "../export/export-style.js";
import { iconifySet } from "../export/iconify-set.js";
import { replaceFile } from "../files/replace-file.js";
import { about, ContractError } from "../messages/contract-error.js";
import type { Progress } from "../messages/progress.js";
import { namesOf } from "../model/contract.js";
import type { OpenContract } from "./open-contract.js";

export const EXPORT_FORMATS = ["svg", "png", "iconify"] as const;

/** Twice the size that text-sized icons have, which keeps them sharp on dense screens. */
export const PNG_SIZE = 48;

export const NOTICES_FILE = "THIRD-PARTY-NOTICES.md";

export interface ExportOptions extends ExportStyle {
  /** The folder, as an absolute path. */
  out: string;
  format: (typeof EXPORT_FORMATS)[number];
}

type Files = Map<string, string | Uint8Array>;

async function iconFiles(
  contract: OpenContract,
  options: ExportOptions,
  progress?: Progress,
): Promise<Files> {
  const { format } = options;
  if (format === "iconify") {
    return new Map([["icons.json", `${JSON.stringify(iconifySet(contract, options), null, 2)}\n`]]);
  }
  const { icons, canvas } = contract;
  const renderPng = format === "png" && (await import("../export/render-png.js")).renderPng;
  const size = options.size ?? (renderPng ? PNG_SIZE : undefined);
  // As in `<Icon>`, a canvas's default size chooses among the drawings too.
  const style = {
    ...options,
    size: size ?? (typeof canvas?.size === "number" ? canvas.size : undefined),
  };
  const files: Files = new Map();
  for (const [index, icon] of icons.entries()) {
    const drawn = standaloneSvg(drawingFor(icon, style), canvas, {
      size,
      idPrefix: `${icon.name}_`,
    });
    const svg = `${painted(drawn, style)}\n`;
    const content = renderPng ? await about(icon.name, () => renderPng(svg)) : svg;
    for (const name of namesOf(icon)) files.set(`${name}.${format}`, content);
    progress?.("Drawing icons", index + 1, icons.length);
    // The renderer frees its memory only when the event loop turns.
    if (renderPng) await setImmediate();
  }
  return files;
}

function requireFolder(out: string): void {
  const nearest = ancestors(out).find((folder) => existsSync(folder));
  if (nearest && !statSync(nearest).isDirectory()) {
    throw new ContractError(`${nearest} is a file, not a folder.`);
  }
}

/** Writes a contract's icons into a folder, beside whatever else is there. Gives the files' names. */
export async function exportIcons(
  contract: OpenContract,
  options: ExportOptions,
  progress?: Progress,
): Promise<string[]> {
  const { out } = options;
  requireFolder(out);
  // Everything is drawn first, so that a drawing that fails leaves the folder as it was.
  const files = await iconFiles(contract, options, progress);
  const notices = Object.values(contract.notices);
  if (notices.length > 0) {
    const intro = `# Third-party notices\n\nThese icons of ${contract.name} hold artwork from these packages.\n`;
    files.set(NOTICES_FILE, [intro, ...notices].join("\n"));
  }
  const folder = [...files.keys()].find((name) =>
    statSync(join(out, name), { throwIfNoEntry: false })?.isDirectory(),
  );
  if (folder) throw new ContractError(`${join(out, folder)} is a folder, so it cannot be written.`);

  mkdirSync(out, { recursive: true });
  for (const [name, content] of files) replaceFile(join(out, name), content);
  return [...files.keys()];
}
