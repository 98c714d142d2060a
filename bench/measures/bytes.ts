import { readFileSync } from "node:fs";
import { iconNames } from "@icon-contract/icons/contract";
import { globSync } from "tinyglobby";
import {
  bundledBytes,
  bytesOverReact,
  entryBytes,
  glyphModuleBytes,
  gzipped,
  usingAllOf,
} from "../../tests/support/package-bytes.js";
import { LABELS, MENU_SIZE, PLUGIN_OPTIONS, type Contender } from "../contenders.js";
import { atMost, figure, kilobytes } from "../report/format.js";
import { median } from "../report/samples.js";
import { sitePath } from "../setup/build-pages.js";
import type { Measure } from "./measure.js";

export const bytes: Measure = async ({ project, icons }) => {
  const row = (id: Contender, reachable?: number): string[] => {
    const dist = sitePath(project, id);
    const entry = entryBytes(dist) - entryBytes(sitePath(project, "none"));
    const [styles] = globSync("assets/*.css", { cwd: dist, absolute: true });
    return [
      LABELS[id],
      kilobytes(entry),
      reachable ? figure(reachable) : "any",
      reachable ? `${figure(entry / reachable)} B` : "",
      styles ? kilobytes(gzipped(readFileSync(styles))) : "",
    ];
  };
  const source = await usingAllOf("@icon-contract/icons");
  const whole = (options?: object): Promise<number> => bytesOverReact(project, source, options);
  const contract = await bundledBytes(project, await usingAllOf("@icon-contract/icons/contract"));

  return {
    title: "Entry bytes over the same page without icons, gzip",
    rows: [
      ["Contender", "Entry script", "Icons", "Per icon", "Stylesheet"],
      row("contract", iconNames.length),
      row("pack", iconNames.length),
      row("endpoint", iconNames.length),
      row("literals", iconNames.length),
      row("eager-menu", iconNames.length),
      row("eager-all", iconNames.length),
      row("inline", MENU_SIZE),
      row("fluent-registry", icons.fluent.length),
      row("fluent-lazy", icons.fluent.length),
      row("lucide", icons.lucideCount),
      row("iconify"),
    ],
    targets: [
      atMost("Entry over React, with every export", await whole(), 9500, kilobytes),
      atMost("The same with the pack", await whole(PLUGIN_OPTIONS.pack), 6500, kilobytes),
      atMost("The same with the endpoint", await whole(PLUGIN_OPTIONS.endpoint), 6500, kilobytes),
      atMost("`./contract` alone", contract, 2500, kilobytes),
      atMost("Median glyph module", median(glyphModuleBytes(project)), 450, (size) => `${size} B`),
    ],
  };
};
